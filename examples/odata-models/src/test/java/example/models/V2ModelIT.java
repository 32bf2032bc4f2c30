package example.models;

class V2ModelIT extends ModelJourneys {
  V2ModelIT() {
    super("v2", "OrderActivate");
  }
}
