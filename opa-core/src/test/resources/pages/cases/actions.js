sap.ui.define(
  ["sap/m/Button", "sap/m/Text", "sap/m/Input", "sap/m/TextArea", "sap/m/VBox", "sap/m/OverflowToolbar", "sap/m/ScrollContainer", "sap/m/List", "sap/m/StandardListItem",
    "sap/m/CustomListItem", "sap/m/Link", "sap/ui/core/Item", "sap/ui/core/Control", "sap/ui/core/dnd/DragDropInfo", "sap/ui/unified/FileUploader", "sap/ui/model/json/JSONModel"],
  (Button, Text, Input, TextArea, VBox, OverflowToolbar, ScrollContainer, List, StandardListItem, CustomListItem, Link, Item, Control, DragDropInfo, FileUploader, JSONModel) => {
    const status = new Text("status", { text: "ready" });
    const say = (text) => status.setText(text);
    let presses = 0;
    let doubles = 0;

    const target = new Button("target", { text: "Target" });
    target.attachBrowserEvent("click", (event) => say(`click ${++presses}${event.shiftKey ? " shift" : ""}${event.altKey ? " alt" : ""}, ${doubles} double`));
    target.attachBrowserEvent("dblclick", () => say(`${++doubles} double`));
    target.attachBrowserEvent("contextmenu", (event) => event.preventDefault() ?? say("context menu"));
    const hovered = new Button("hovered", { text: "Hover" }).attachBrowserEvent("mouseenter", () => say("hovering"));

    const Dial = Control.extend("cases.Dial", {
      renderer: (rm, dial) => rm.write(`<div id="${dial.getId()}" data-sap-ui="${dial.getId()}" class="dial"><button>Call</button><button>Mail</button></div>`),
      onclick: (event) => say(`dialled ${event.target.textContent}`),
    });

    const download = () => Object.assign(document.createElement("a"), { href: URL.createObjectURL(new Blob(["a;b"])), download: "list.csv" }).click();
    const fruit = new List("fruit", { items: ["Apple", "Pear", "Plum"].map((title) => new StandardListItem({ title })) });
    const drop = (event) => {
      const { draggedControl, droppedControl, dropPosition } = event.getParameters();
      say(`${draggedControl.getTitle()} ${dropPosition} ${droppedControl.getTitle()}`);
    };
    fruit.addDragDropConfig(new DragDropInfo({ sourceAggregation: "items", targetAggregation: "items", dropPosition: "Between", drop }));

    // Swaps places with a decoy as soon as the pointer arrives, which is after the hit test.
    const decoy = new Button("decoy", { text: "Decoy", press: () => say("decoy pressed") });
    const dodger = new Button("dodger", { text: "Dodge", press: () => say("dodger pressed") });
    let dodged = false;
    dodger.attachBrowserEvent("mouseover", () => {
      if (!dodged) {
        dodged = true;
        dodger.getDomRef().before(decoy.getDomRef());
      }
    });

    const keys = new Input("keys").attachBrowserEvent("keydown", (event) => say(`${event.ctrlKey ? "Control+" : ""}${event.key}`));
    const form = new VBox("form", {
      items: [
        new Input("name", { value: "{/name}", liveChange: (event) => say(`live ${event.getParameter("value")}`) }),
        new Input("upper", { liveChange: (event) => event.getSource().setValue(event.getParameter("value").toUpperCase()) }),
        new Input("todo", { change: (event) => say(`added ${event.getParameter("value")}`) && event.getSource().setValue("") }),
        new Input("country", { showSuggestion: true, suggestionItems: ["Spain", "Sweden"].map((text) => new Item({ text })) }),
        new TextArea("notes", { value: "{/notes}" }),
        keys,
      ],
    }).setModel(new JSONModel({ name: "World", notes: "" }));

    return [
      new VBox({ items: [status] }),
      target,
      hovered,
      new Button("alert", { text: "Alert", press: () => window.alert("Careful <b>now</b>") ?? say("alerted") }),
      new Button("confirm", { text: "Confirm", press: () => setTimeout(() => say(`confirmed ${window.confirm("Sure?")}`), 100) }),
      new Button("prompt", { text: "Prompt", press: () => say(`prompted ${window.prompt("Name?")}`) }),
      new Button("download", { text: "Download", press: download }),
      new FileUploader("uploader", { change: (event) => event.getParameter("files")[0].text().then((text) => say(`uploaded ${text}`)) }),
      new VBox({ items: [dodger, decoy], renderType: "Bare", alignItems: "Start" }),
      new Dial("dial"),
      form,
      new OverflowToolbar({ width: "10rem", content: ["First", "Second", "Third", "Last"].map((text) => new Button({ text, press: () => say(`${text} pressed`) })) }),
      fruit,
      new List({ items: new CustomListItem("row", { type: "Active", press: () => say("row pressed"), content: new Link({ text: "A wide link", width: "80%", press: () => say("link pressed") }) }) }),
      new ScrollContainer("scroller", { height: "60px", vertical: true, content: new Text({ text: "Deep" }).addStyleClass("far") }),
      new Button("bottom", { text: "Bottom", press: () => say("bottom pressed") }).addStyleClass("far"),
    ];
  },
);
