// Shows one page of the gallery: index.html?page=Lists loads Lists.view.xml.
// The libraries that it needs besides sap.m are listed in &libs=sap.f,sap.uxap.
sap.ui.define(["sap/ui/core/mvc/XMLView"], (XMLView) => {
  const query = new URLSearchParams(location.search);
  const libraries = query.get("libs")?.split(",") ?? [];
  Promise.all(libraries.map((name) => sap.ui.getCore().loadLibrary(name, { async: true })))
    .then(() => XMLView.create({ id: "gallery", viewName: `gallery.${query.get("page")}` }))
    .then((view) => view.setHeight("100%").placeAt("content"));
});
