sap.ui.define(
  ["./Tables.controller", "sap/ui/model/odata/v2/ODataModel", "sap/ui/model/odata/v4/ODataModel"],
  (Tables, V2Model, V4Model) =>
    Tables.extend("gallery.Service", {
      onInit() {
        const v4 = new URLSearchParams(location.search).get("odata") === "v4";
        const modern = parseInt(sap.ui.version.split(".")[1]) >= 110;
        const model = v4
          ? new V4Model({
              serviceUrl: "/v4/",
              operationMode: "Server",
              ...(modern ? {} : { synchronizationMode: "None" }),
            })
          : new V2Model("/v2/");
        this.getView().setModel(model);
        const uncounted = () => ({ path: "/Few", parameters: v4 ? {} : { countMode: "None" } });
        const list = this.byId("growing");
        this.byId("many").bindRows({ path: "/Many", parameters: v4 ? { $count: true } : {} });
        this.byId("uncounted").bindRows(uncounted());
        list.bindItems({ ...uncounted(), template: list.removeItem(0), templateShareable: false });
      },
    }),
);
