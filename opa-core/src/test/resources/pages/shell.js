// Adds the app's frame late, as a launchpad does.
setTimeout(() => {
  const src = new URLSearchParams(location.search).get("app");
  document.body.append(Object.assign(document.createElement("iframe"), { id: "app", title: "App", src }));
}, 1200);
