package example.boot;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.controls.Table;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

@OpaTest
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class GuestBookIT {
  @Test
  void aGuestSigns(Opa opa, @LocalServerPort int port, @Autowired GuestBook book) {
    opa.open("http://127.0.0.1:" + port + "/");
    opa.find(id("name")).enter("Ada");
    opa.find(id("sign")).press();

    assertThat(opa.find(id("guests")).asType(Table::new)).hasRowCount(1);
    assertThat(book.guests).containsExactly(new GuestBook.Guest("Ada"));
  }
}
