sap.ui.define(["sap/ui/core/UIComponent", "sap/ui/model/json/JSONModel"], (UIComponent, JSONModel) => {
  "use strict";

  return UIComponent.extend("opa4j.navigation.Component", {
    metadata: { interfaces: ["sap.ui.core.IAsyncContentCreation"], manifest: "json" },

    init() {
      UIComponent.prototype.init.call(this);
      const router = this.getRouter();
      const status = new JSONModel({ route: "none", lastBook: "none" });
      this.setModel(status, "status");

      router.attachRoutePatternMatched((event) => {
        if (!event.getParameter("config").greedy) {
          status.setProperty("/route", event.getParameter("name"));
        }
      });
      router.attachBypassed(() => status.setProperty("/route", "none"));
      router.attachTitleChanged((event) => { document.title = event.getParameter("title"); });

      // Being greedy, this route matches although "book" has already taken the hash.
      router.getRoute("visit").attachPatternMatched((event) => {
        const path = this.pathOf("books", event.getParameter("arguments").id);
        if (path) {
          status.setProperty("/lastBook", this.getModel().getProperty(`${path}/title`));
        }
      });

      this.getModel().dataLoaded().then(() => router.initialize());
    },

    /** The model path of a book or an author, or undefined if there is none with that ID. */
    pathOf(collection, id) {
      const index = this.getModel().getProperty(`/${collection}`).findIndex((entry) => entry.id === id);
      return index < 0 ? undefined : `/${collection}/${index}`;
    }
  });
});
