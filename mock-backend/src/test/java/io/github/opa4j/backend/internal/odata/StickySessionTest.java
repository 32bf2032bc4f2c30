package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StickySessionTest {
  private static final String FIRST = "Deliveries('000010')";

  private final Client farm = new Client(Fixtures.FARM);

  private String begin(String action) {
    return "SAP-ContextId: " + farm.send("POST", action, "{}").expect(200).header("SAP-ContextId");
  }

  @Test
  void changesStayInTheSessionUntilItIsSaved() {
    String session = begin(FIRST + "/Farm.edit");
    assertThat(session)
        .endsWith(farm.send("PATCH", FIRST, "{`Driver`:`Bo`}", session).header("SAP-ContextId"));
    farm.send("POST", FIRST + "/Crates", "{`Number`:1,`Label`:`figs`}", session).expect(201);
    farm.send("DELETE", FIRST + "/Crates/255", "", session).expect(204);
    assertThat(farm.get(FIRST, session).show("Driver")).isEqualTo("Bo");
    assertThat(farm.get(FIRST).show("Driver")).isEqualTo("O'Neil");
    farm.send("POST", "Deliveries", "{`Driver`:`Meanwhile`,`Crates`:[{`Number`:1,`Label`:`nuts`}]}")
        .expect(201);

    assertThat(farm.send("POST", FIRST + "/Farm.save", "{}", session)
            .expect(200)
            .header("SAP-ContextId"))
        .isNull();

    assertThat(farm.get("Deliveries").show("Driver")).isEqualTo("[Bo, Ada, Meanwhile]");
    assertThat(farm.get("Deliveries?$expand=Crates").show("Crates/Label"))
        .isEqualTo("[[figs], [plums], [nuts]]");
    assertThat(farm.get(FIRST, session).expect(400).header("SAP-Err-Id"))
        .isEqualTo("ICMENOSESSION");
  }

  @Test
  void aNewEntityThatIsDiscardedLeavesNothing() {
    String session = begin("Deliveries/Farm.begin");
    assertThat(farm.get("Deliveries/$count", session).text()).isEqualTo("3");

    assertThat(farm.send("POST", "discard", "{}", session).expect(204).header("SAP-ContextId"))
        .isNull();
    assertThat(farm.service.rows("Deliveries")).hasSize(2);
  }

  @Test
  void aRefusedSaveKeepsTheSession() {
    String one = begin("Deliveries/Farm.begin");
    String other = begin("Deliveries/Farm.begin");
    farm.send("POST", "Deliveries('000021')/Farm.save", "{}", one).expect(200);

    Reply refused = farm.send("POST", "Deliveries('000021')/Farm.save", "{}", other);

    assertThat(refused.error()).isEqualTo("409 Deliveries('000021') exists already");
    assertThat(other).endsWith(refused.header("SAP-ContextId"));
    assertThat(farm.send("POST", FIRST + "/Farm.save", "{}").error())
        .isEqualTo("400 save needs the sticky session that an edit or a new entity begins");
  }
}
