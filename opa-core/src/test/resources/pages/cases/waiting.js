// Each button starts one kind of work, and the status says when that has ended.
sap.ui.define(["sap/m/Button", "sap/m/Text", "sap/m/BusyDialog", "sap/m/App", "sap/m/Page", "sap/ui/core/BusyIndicator"], (Button, Text, BusyDialog, App, Page, BusyIndicator) => {
  const status = new Text("status", { text: "ready" });
  const say = (text) => status.setText(text);
  const after = (delay) => new Promise((resolve) => setTimeout(resolve, delay));
  const xhr = (method, url, body) =>
    new Promise((resolve) => {
      const request = new XMLHttpRequest();
      request.onload = resolve;
      request.open(method, url);
      request.send(body);
    });
  const batch = (...urls) => xhr("POST", "api/$batch", urls.map((url) => `--b\r\n\r\nGET ${url} HTTP/1.1\r\n\r\n`).join(""));
  const second = new Page("second", { title: "Second" });
  const app = new App("app");
  const work = {
    debounce: () => after(400),
    xhr: () => xhr("GET", "api/slow"),
    fetchBody: () => fetch("api/trickle").then((response) => response.text()),
    script: () => new Promise((resolve) => document.head.append(Object.assign(document.createElement("script"), { src: "api/slow.js", onload: resolve }))),
    chain: () => xhr("GET", "api/slow").then(() => after(50)).then(() => fetch("api/slow")).then(() => after(0)),
    frames: () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(resolve)))),
    longTimer: () => after(1500),
    never: () => xhr("GET", "api/never"),
    async busyDialog() {
      const dialog = new BusyDialog();
      dialog.open();
      await after(1300);
      dialog.close();
    },
    async busyIndicator() {
      BusyIndicator.show(0);
      await after(1200);
      BusyIndicator.hide();
    },
    async saves() {
      for (let row = 0; row < 6; row++) {
        await xhr("POST", "api/rows", `{"row": ${row}}`);
      }
    },
    async removedScript() {
      document.head.appendChild(Object.assign(document.createElement("script"), { src: "api/never" })).remove();
    },
    inPageMock: () =>
      new Promise((resolve) =>
        sap.ui.require(["sap/ui/core/util/MockServer"], (MockServer) => {
          MockServer.config({ autoRespond: true, autoRespondAfter: 1200 });
          const requests = [{ method: "GET", path: "data", response: (request) => request.respond(200, {}, "{}") }];
          new MockServer({ rootUri: "/mocked/", requests }).start();
          xhr("GET", "/mocked/data").then(resolve);
        }),
      ),
    async lateButton() {
      await after(1500);
      app.getCurrentPage().addContent(new Button("late", { text: "Late", press: () => say("late pressed") }));
    },
    async polls() {
      const rearm = () => setTimeout(rearm, 100);
      const animate = () => requestAnimationFrame(animate);
      const backToBack = () => xhr("GET", `api/poll?_=${Date.now()}`).then(backToBack);
      setInterval(() => fetch("api/poll"), 50);
      [rearm, animate, backToBack].forEach((poll) => poll());
    },
    async batchPolls() {
      const poll = (round) => batch(`Status(${round})`).then(() => poll(round + 1));
      poll(0);
    },
    mixedBatch: () => batch("Status(0)", "Orders"),
    navigate: () => new Promise((resolve) => app.attachEventOnce("afterNavigate", resolve).to(second).getId() && second.addContent(status)),
  };
  const buttons = Object.entries(work).map(([id, start]) => new Button(id, { text: id, press: () => start().then(() => say(`${id} done`)) }));
  return [app.addPage(new Page("first", { content: [status, ...buttons] })).addPage(second)];
});
