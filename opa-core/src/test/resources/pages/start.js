// Shows the case that the address names: a module that returns its controls.
sap.ui.getCore().attachInit(() => {
  const name = new URLSearchParams(location.search).get("case") ?? "journeys";
  sap.ui.require([`cases/${name}`], (controls) => controls.forEach((control) => control.placeAt("content")));
});
