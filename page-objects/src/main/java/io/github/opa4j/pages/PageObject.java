package io.github.opa4j.pages;

import io.github.opa4j.Control;
import io.github.opa4j.Controls;
import io.github.opa4j.Opa;
import io.github.opa4j.Selector;

/**
 * A team's own words for one view, fragment or component. It holds no state of the page, so it can
 * be made before the app is open.
 *
 * <pre>{@code
 * public class InvoicesPage extends PageObject {
 *   public InvoicesPage(Opa opa) {
 *     super(opa, Scope.view("InvoiceList"));
 *   }
 *
 *   public InvoicesPage iOpenTheInvoice(String name) {
 *     byId("invoiceList").asType(Table::new).row(name).press();
 *     return this;
 *   }
 * }
 * }</pre>
 */
public abstract class PageObject {
  private final Opa opa;
  private final Scope scope;

  /** Makes a page that stands by itself. */
  protected PageObject(Opa opa, Scope scope) {
    this.opa = opa;
    this.scope = scope;
  }

  /** Makes a part of another page, which looks only where both scopes hold. */
  protected PageObject(PageObject parent, Scope scope) {
    this(parent.opa, scope.inside(parent.scope));
  }

  /** Returns the session. */
  protected final Opa opa() {
    return opa;
  }

  /**
   * Returns a handle for the control with a stable ID. On a view's page it is that view's own, and
   * never a namesake in a nested view.
   */
  protected final Control byId(String id) {
    return opa.find(scope.byId(id));
  }

  /** Returns a handle for each clone of the control with a stable ID in a list's template. */
  protected final Controls allById(String id) {
    return opa.findAll(scope.byId(id));
  }

  /** Returns a handle for one control on this page, or in a view nested in it. */
  protected final Control find(Selector selector) {
    return opa.find(scope.narrow(selector));
  }

  /** Returns a handle for any number of controls on this page, or in views nested in it. */
  protected final Controls findAll(Selector selector) {
    return opa.findAll(scope.narrow(selector));
  }
}
