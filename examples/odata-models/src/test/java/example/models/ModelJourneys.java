package example.models;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.property;
import static io.github.opa4j.Selectors.type;
import static io.github.opa4j.backend.OperationPattern.anyOperation;
import static io.github.opa4j.backend.OperationPattern.call;
import static io.github.opa4j.backend.OperationPattern.delete;
import static io.github.opa4j.backend.OperationPattern.read;
import static io.github.opa4j.backend.OperationPattern.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.opa4j.Control;
import io.github.opa4j.Controls;
import io.github.opa4j.JournalEntry;
import io.github.opa4j.Opa;
import io.github.opa4j.Selector;
import io.github.opa4j.backend.Hold;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.OperationPattern;
import io.github.opa4j.junit.OpaTest;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The same journeys for both of UI5's OData models. */
@OpaTest
@MockApp("webapp")
abstract class ModelJourneys {
  private static final Selector ITEM = type("sap.m.StandardListItem");

  private final String model;
  private final String activateAction;
  private Opa opa;
  private MockService odata;

  ModelJourneys(String model, String activateAction) {
    this.model = model;
    this.activateAction = activateAction;
  }

  @BeforeEach
  void openTheShop(Opa opa, MockBackend backend) {
    this.opa = opa;
    odata = backend.odata(model);
    opa.open(backend.appUrl() + "?model=" + model);
  }

  @Test
  void listsExpandsPagesAndFilters() {
    assertThat(books()).hasSize(5);
    assertThat(book("Frankenstein")).hasProperty("info", "Mary Shelley");

    press("books-trigger");
    assertThat(books()).hasSize(8);
    odata.verify(1, read("Books").withQuery("$skip", "5"));

    opa.find(id("search")).type("MAN").pressKeys(Keys.ENTER);
    assertThat(books()).hasSize(2);
    assertThat(book("The Last Man")).isVisible();
    assertThat(opa.journal()).hasNoErrors();
  }

  @Test
  void createsEditsActsAndDeletes() {
    press("create");
    retitle("Amelia");
    odata.verify(1, OperationPattern.create("Books").withPayload(Map.of("Title", "Amelia")));
    assertThat(odata.rows("Books")).extracting("ID", "Title").contains(tuple(9, "Amelia"));

    book("Emma").press();
    retitle("Emma II");
    odata.verify(1, update("Books").withKey(1).withPayload(Map.of("Title", "Emma II")));

    odata.onCall("Restock", call -> {
      int stock = (int) call.entity().get("Stock") + (int) call.parameters().get("Amount");
      call.report(ODataMessage.success("Restocked"));
      return call.updateEntity(Map.of("Stock", stock));
    });
    press("restock");
    assertThat(opa.find(id("stock"))).hasText("22");
    assertThat(message("Restocked")).hasProperty("info", "Success");

    // The third write in a row: each must have brought the model a fresh ETag.
    press("delete");
    odata.verify(1, delete("Books").withKey(1));
    assertThat(book("Emma II")).isAbsent();
    assertThat(odata.rows("Books")).extracting("ID").hasSize(8).doesNotContain(1);
    assertThat(opa.journal()).hasNoErrors();
  }

  @Test
  void editsADraftAndActivatesOrDiscardsIt() {
    Control note = opa.find(id("note"));
    Control active = opa.find(id("active"));
    assertThat(note).hasProperty("value", "Leave at the door");

    press("edit");
    assertThat(active).hasProperty("selected", false);
    note.enter("Ring twice");
    press("save");
    odata.verify(1, update("Orders"));
    assertThat(odata.rows("Orders"))
        .extracting("IsActiveEntity", "Note")
        .containsExactlyInAnyOrder(tuple(true, "Leave at the door"), tuple(false, "Ring twice"));

    press("activate");
    assertThat(active).hasProperty("selected", true);
    odata.verify(1, call(activateAction));

    press("edit");
    assertThat(active).hasProperty("selected", false);
    press("discard");
    odata.verify(1, delete("Orders"));
    assertThat(note).hasProperty("value", "Ring twice");
    assertThat(odata.rows("Orders"))
        .extracting("IsActiveEntity", "Note")
        .containsExactly(tuple(true, "Ring twice"));
    assertThat(opa.journal()).hasNoErrors();
  }

  @Test
  void staysBusyWhileHeldAndRenewsAnExpiredToken() {
    book("Emma").press();
    Hold saving = odata.on(update("Books")).hold();
    retitle("Emma II");
    assertThat(opa.find(id("book"))).isBusy();
    saving.release();
    assertThat(opa.find(id("book"))).isNotBusy();
    assertThat(opa.journal()).hasNoErrors();

    odata.expireCsrfToken();
    retitle("Emma III");
    odata.verify(2, update("Books"));
    odata.verify(1, anyOperation().where("it is refused", each -> each.status().orElse(0) == 403));
    assertThat(odata.rows("Books")).extracting("Title").contains("Emma III");
    assertThat(opa.journal())
        .hasNo(JournalEntry.Kind.CONSOLE_ERROR)
        .hasNo(JournalEntry.Kind.MESSAGE);
  }

  @Test
  void showsErrorsAtTheirTargetAndConflicts() {
    book("Emma").press();
    odata
        .on(update("Books"))
        .times(1)
        .fail(400, ODataMessage.error("Too short").withTarget("Title"));
    retitle("E");
    assertThat(opa.find(id("title")))
        .hasValueState("Error")
        .hasProperty("valueStateText", "Too short");

    odata.updateRow("Books", Map.of("ID", 1), Map.of("Title", "Theirs"));
    retitle("Mine");
    odata.verify(update("Books").where("it conflicts", each -> each.status().orElse(0) == 412));
    assertThat(opa.journal()).has(JournalEntry.Kind.MESSAGE, Pattern.compile("changed"));
    assertThat(odata.rows("Books")).extracting("Title").contains("Theirs").doesNotContain("Mine");
  }

  @Test
  void theBrowserDoesNotHideADroppedConnection() {
    book("Emma").press();
    odata.on(update("Books")).times(1).dropConnection();
    retitle("Emma II");
    assertThat(opa.find(id("book"))).isNotBusy();
    odata.verify(1, update("Books"));
    assertThat(odata.rows("Books")).extracting("Title").contains("Emma");
  }

  private Controls books() {
    return opa.findAll(ITEM.within(id("books")));
  }

  private Control book(String title) {
    return opa.find(ITEM.and(property("title", title)).within(id("books")));
  }

  private Control message(String text) {
    return opa.find(ITEM.and(property("title", text)).within(id("messages")));
  }

  private void retitle(String title) {
    opa.find(id("title")).enter(title);
    press("save");
  }

  private void press(String button) {
    opa.find(id(button)).press();
  }
}
