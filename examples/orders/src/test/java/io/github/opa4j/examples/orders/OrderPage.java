package io.github.opa4j.examples.orders;

import io.github.opa4j.Opa;
import io.github.opa4j.controls.Menu;
import io.github.opa4j.pages.PageObject;
import io.github.opa4j.pages.Scope;

public class OrderPage extends PageObject {
  public OrderPage(Opa opa) {
    super(opa, Scope.view("Order"));
  }

  void ship(String how) {
    byId("shipButton").asType(Menu::new).choose(how);
  }
}
