package example.boot;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Serves a UI5 app, and the guests who have signed it. */
@SpringBootApplication
@RestController
class GuestBook {
  record Guest(String name) {}

  final List<Guest> guests = new CopyOnWriteArrayList<>();

  @GetMapping("/api/guests")
  List<Guest> guests() {
    return guests;
  }

  @PostMapping("/api/guests")
  void sign(@RequestBody Guest guest) {
    guests.add(guest);
  }

  public static void main(String[] arguments) {
    SpringApplication.run(GuestBook.class, arguments);
  }
}
