package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DraftTest {
  private static final String ACTIVE = "Trips(ID=1,IsActiveEntity=true)";
  private static final String DRAFT = "Trips(ID=1,IsActiveEntity=false)";
  private static final String LIST =
      "Trips?$filter=IsActiveEntity eq false or SiblingEntity/IsActiveEntity eq null";

  private final Client v4 = new Client(Fixtures.TRIPS_V4);
  private final Client v2 = new Client(Fixtures.TRIPS_V2);

  @Test
  void editsACopyOfTheWholeDocument() {
    Reply draft = v4.send(
        "POST",
        ACTIVE + "/Trips.draftEdit?$expand=Stops($expand=trip),DraftAdministrativeData",
        "{}");
    v4.send("PATCH", DRAFT, "{`Title`:`Dolomites`}").expect(200);

    assertThat(draft.show("Stops/HasActiveEntity") + draft.show("Stops/trip/IsActiveEntity"))
        .isEqualTo("[true, true][false, false]");
    assertThat(draft.show("DraftAdministrativeData/DraftIsCreatedByMe")).isEqualTo("true");
    assertThat(v4.get(ACTIVE).show("Title") + v4.get(ACTIVE).show("HasDraftEntity"))
        .isEqualTo("Alpstrue");
    assertThat(v4.get(ACTIVE + "/SiblingEntity").show("Title")).isEqualTo("Dolomites");
    assertThat(v4.get(LIST).show("Title")).isEqualTo("[Coast, Dolomites]");
  }

  @Test
  void activatesChangedAddedAndRemovedParts() {
    v4.send("POST", ACTIVE + "/Trips.draftEdit", "{}").expect(200);
    v4.send("PATCH", DRAFT + "/Stops(ID=1,IsActiveEntity=false)", "{`City`:`Thun`}")
        .expect(200);
    v4.send("DELETE", "Stops(ID=2,IsActiveEntity=false)", "").expect(204);
    assertThat(v4.send("POST", DRAFT + "/Stops", "{`City`:`Sion`}").show("HasActiveEntity"))
        .isEqualTo("false");
    assertThat(v4.get(ACTIVE + "/Stops").show("City")).isEqualTo("[Bern, Chur]");
    v4.send("POST", DRAFT + "/Trips.draftPrepare", "{`SideEffectsQualifier`:``}")
        .expect(200);

    Reply active =
        v4.send("POST", DRAFT + "/Trips.draftActivate?$expand=Stops,DraftAdministrativeData", "{}");

    assertThat(active.show("Stops/City")
            + active.show("HasDraftEntity")
            + active.show("DraftAdministrativeData"))
        .isEqualTo("[Thun, Sion]falsenull");
    assertThat(v4.get("Stops").show("City")).isEqualTo("[Thun, Nice, Sion]");
    assertThat(v4.get(LIST).show("Title")).isEqualTo("[Alps, Coast]");
  }

  @Test
  void keepsContainedPartsOfADraftApart() {
    String notes = "Stops(ID=1,IsActiveEntity=%s)/Notes";
    v4.send("POST", ACTIVE + "/Trips.draftEdit", "{}").expect(200);
    v4.send("PATCH", notes.formatted(false) + "(1)", "{`Text`:`Clock`}").expect(200);
    assertThat(v4.get(notes.formatted(true)).show("Text")).isEqualTo("[Bears]");

    v4.send("POST", DRAFT + "/Trips.draftActivate", "{}").expect(200);

    assertThat(v4.get(notes.formatted(true)).show("Text")).isEqualTo("[Clock]");
    assertThat(v4.service.rows("Note")).hasSize(1);
  }

  @Test
  void createsDrafts() {
    Reply created = v4.send("POST", "Trips", "{`Title`:`Fjords`,`Stops`:[{`City`:`Bergen`}]}")
        .expect(201);
    assertThat(created.header("Location")).endsWith("Trips(ID=3,IsActiveEntity=false)");

    v4.send("POST", "Trips(ID=3,IsActiveEntity=false)/Trips.draftActivate", "{}")
        .expect(200);

    assertThat(v4.get("Trips(ID=3,IsActiveEntity=true)/Stops").show("City")).isEqualTo("[Bergen]");
  }

  @ParameterizedTest
  @CsvSource({"POST, /Trips.throwAway", "DELETE, ''"})
  void discardsWithoutATrace(String method, String suffix) {
    String before =
        v4.get("Trips?$expand=Stops($expand=Notes)").text() + v4.get("Stops").text();
    v4.send("POST", ACTIVE + "/Trips.draftEdit", "{}").expect(200);

    v4.send(method, DRAFT + suffix, "").expect(204);

    assertThat(v4.get("Trips?$expand=Stops($expand=Notes)").text()
            + v4.get("Stops").text())
        .isEqualTo(before);
  }

  @Test
  void deletesTheDraftWithItsActiveEntity() {
    v4.send("POST", ACTIVE + "/Trips.draftEdit", "{}").expect(200);

    v4.send("DELETE", ACTIVE, "").expect(204);

    assertThat(v4.get("Trips").show("Title") + v4.get("Stops").show("City"))
        .isEqualTo("[Coast][Nice]");
  }

  @Test
  void protectsDraftsThatExist() {
    v4.service.replaceRows("Trips", Fixtures.rows("[{`ID`:1,`HasDraftEntity`:true}]"));

    assertThat(v4.get(ACTIVE + "/DraftAdministrativeData").show("InProcessByUser"))
        .isEqualTo("OTHER");
    assertThat(v4.send("POST", ACTIVE + "/Trips.draftEdit", "{`PreserveChanges`:true}")
            .error())
        .isEqualTo("409 A draft of this entity exists already");
    assertThat(v4.send("POST", ACTIVE + "/Trips.draftActivate", "").error())
        .isEqualTo("400 Only a draft can be activated; this entity is active");
    v4.send("POST", ACTIVE + "/Trips.draftEdit", "{`PreserveChanges`:false}").expect(200);
  }

  @Test
  void runsTheCycleInV2WithoutAnnotationsOrConstraints() {
    String zero = "guid'00000000-0000-0000-0000-000000000000'";
    String uuid = v2.send(
            "POST",
            "TripsEdit?Trip='T1'&DraftUUID=" + zero + "&IsActiveEntity=true&PreserveChanges=true",
            "")
        .show("DraftUUID");
    String key = "Trip='T1',DraftUUID=guid'" + uuid + "',IsActiveEntity=false";
    v2.send("MERGE", "Trips(" + key + ")", "{`Title`:`Dolomites`}").expect(204);
    v2.send("POST", "Trips(" + key + ")/to_Stop", "{`City`:`Sion`}").expect(201);
    assertThat(v2.get(LIST).show("Title")).isEqualTo("[Coast, Dolomites]");
    assertThat(v2.get("TripsValidation?" + key.replace(',', '&')).show("TripsValidation/IsValid"))
        .isEqualTo("true");

    Reply active = v2.send("POST", "TripsActivation?" + key.replace(',', '&'), "");

    assertThat(active.show("__metadata/uri"))
        .endsWith("Trips(Trip='T1',DraftUUID=" + zero + ",IsActiveEntity=true)");
    assertThat(v2.get("Trips?$expand=to_Stop").show("to_Stop/City"))
        .isEqualTo("[[Bern, Sion], [Nice]]");
  }
}
