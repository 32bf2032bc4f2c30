package example.models;

class V4ModelIT extends ModelJourneys {
  V4ModelIT() {
    super("v4", "draftActivate");
  }
}
