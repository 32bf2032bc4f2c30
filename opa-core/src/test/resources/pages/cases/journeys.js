// What ends up in the journal, and the ways in which a page leaves.
sap.ui.define(
  ["sap/m/Button", "sap/m/Text", "sap/m/Link", "sap/m/Input", "sap/m/MessageToast", "sap/m/MessageBox", "sap/ui/core/message/Message", "sap/ui/Device"],
  (Button, Text, Link, Input, MessageToast, MessageBox, Message, Device) => {
    const loads = Number(sessionStorage.loads ?? 0) + 1;
    sessionStorage.loads = loads;
    const status = new Text("status", { text: `load ${loads}` });
    const post = (url, body) => {
      const request = new XMLHttpRequest();
      request.open("POST", url);
      request.send(body);
    };
    const presses = {
      briefToast: () => MessageToast.show("Saved <b>\n now", { duration: 1, animationDuration: 1 }),
      hyphenatedToast: () => MessageToast.show("Fehl\u00adbuchung \u200e\u00a0x"),
      toastThenRequest: () => MessageToast.show("Sending") ?? fetch("api/never"),
      toastThenReload: () => MessageToast.show("Bye") ?? location.reload(),
      box: () => MessageBox.error("It went wrong", { title: "Oh" }),
      message: () => sap.ui.getCore().getMessageManager().addMessages(new Message({ message: "Out of stock", type: "Warning" })),
      consoleError: () => console.error("Bad", { code: 7 }),
      rejection: () => void Promise.reject(new Error("Refused")),
      failedRequest: () => fetch("api/missing"),
      failedPart: () => post("api/$batch", "GET Orders HTTP/1.1\r\n\r\nGET Items HTTP/1.1\r\n"),
      abortInMock: () =>
        sap.ui.require(["sap/ui/core/util/MockServer"], (MockServer) => {
          new MockServer({ rootUri: "/mocked/", requests: [{ method: "GET", path: "data", response() {} }] }).start();
          const request = new XMLHttpRequest();
          request.open("GET", "/mocked/data");
          request.send();
          request.abort();
          status.setText("aborted");
        }),
      manyErrors: () => ["first", "second", "third", "fourth", "last"].forEach((text) => console.error(text)),
      reload: () => setTimeout(() => location.reload(), 50),
      greet: () => status.setText("greeted"),
      close: () => window.close(),
      remember() {
        localStorage.mark = sessionStorage.mark = "x";
        document.cookie = "mark=x; path=/";
        window.addEventListener("pagehide", () => (localStorage.late = sessionStorage.late = "x"));
        location.hash = "further";
      },
    };
    const system = ["phone", "tablet", "desktop"].find((kind) => Device.system[kind]);
    return [
      status,
      new Text("device", { text: system }),
      new Input("field"),
      new Link("newTab", { text: "New tab", href: "index.html?case=journeys", target: "_blank" }),
      ...Object.entries(presses).map(([id, press]) => new Button(id, { text: id, press })),
    ];
  },
);
