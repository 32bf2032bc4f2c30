// Pages made from a seed, and where OPA5 finds something else on them than opa4j has.
sap.ui.define(
  [
    "./opa5-finder",
    "sap/ui/model/json/JSONModel",
    "sap/ui/model/resource/ResourceModel",
    "sap/m/Button",
    "sap/m/CheckBox",
    "sap/m/CustomListItem",
    "sap/m/Input",
    "sap/m/Label",
    "sap/m/List",
    "sap/m/Panel",
    "sap/m/Text",
    "sap/m/Toolbar",
    "sap/m/VBox",
  ],
  (findWithOpa5, JSONModel, ResourceModel, Button, CheckBox, CustomListItem, Input, Label, List, Panel, Text, Toolbar, VBox) => {
    const data = (name) => ({
      name,
      size: "Big",
      barn: { name: "Milk", size: "Small" },
      cows: [{ name: "Bread", size: "Big", barn: { name: "Salt" } }, { name: "Milk", size: "Small" }],
    });
    const root = new VBox("root");
    root.setModel(new JSONModel(data("Milk")));
    root.setModel(new JSONModel(data("Bread")), "farm");
    root.setModel(new ResourceModel({ bundleName: "shop.i18n.i18n", async: false }), "i18n");

    window.generate = (seed) => {
      let state = seed * 7919;
      let count = 0;
      const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
      const one = (...all) => all[below(all.length)];
      const some = (make) => Array.from({ length: below(4) }, make).flat();
      const model = () => one("", "farm>");
      const bound = () => `{${model()}${one("name", "/name", "size", "/size", "/barn/name")}}`;
      const text = () => one("Milk", "Milk shake", "milk", "Bread", "{i18n>product}", bound(), bound(), `${bound()} ${bound()}`);
      const usually = () => below(5) > 0;
      const id = () => `c${++count}`;

      const field = () => new Input(id(), { value: text(), enabled: usually(), editable: usually() });
      const button = () => new Button(id(), { text: text(), enabled: usually(), visible: usually() });
      const leaf = () =>
        one(
          field,
          button,
          () => new Text(id(), { text: text() }),
          () => new CheckBox(id(), { text: text(), selected: usually(), editable: usually() }),
        )();
      const labelled = () => {
        const input = field();
        return [new Label(id(), { text: one("Customer", "{i18n>customer}", "Size"), labelFor: input }), input];
      };
      const list = () =>
        new List(id(), {
          items: {
            path: `${model()}/cows`,
            template: new CustomListItem(id(), { content: [leaf(), ...some(leaf)] }),
            templateShareable: false,
          },
        });
      // Chance alone seldom binds the same name in each way.
      const namesakes = (name) =>
        ["name", "size", "/name", "/size"].map((path) => new Text(id(), { text: `- {${name}${path}}` }));
      const box = (depth) => {
        const content = [leaf(), ...some(() => part(depth + 1))];
        const made = below(2)
          ? new VBox(id(), { items: content, visible: depth === 0 || usually() })
          : new Panel(id(), { headerText: text(), content });
        return below(3) ? made : made.bindElement(`${model()}${one("/barn", "/cows/0", "barn")}`);
      };
      const toolbar = () => new Toolbar(id(), { enabled: usually(), content: some(button) });
      const part = (depth) => (depth > 2 ? leaf() : one(labelled, list, toolbar, box, box)(depth));

      root.destroyItems();
      for (let i = 0; i < 4; i++) {
        [box(0), list(), toolbar(), ...labelled()].forEach((each) => root.addItem(each));
      }
      for (const name of ["", "farm>"]) {
        namesakes(name).forEach((each) => root.addItem(each));
        for (const cow of [0, 1]) {
          root.addItem(new VBox(id(), { items: namesakes(name) }).bindElement(`${name}/cows/${cow}`));
        }
      }
    };

    const byId = (id) => sap.ui.getCore().byId(id);
    const ownPath = (control, { modelName }) => control.getObjectBinding(modelName)?.getPath();

    // The rows of the documentation's table of differences.
    const onlyOurs = (control, { bindingPath: path, editable, sibling }) =>
      (sibling && control.getParent().indexOfAggregation(control.sParentAggregationName, control) >= 20) ||
      (path?.path && ownPath(control, path)?.startsWith("/") === false) ||
      path?.propertyPath?.startsWith("/") === Boolean(control.getBindingContext(path?.modelName)) ||
      (editable && control.getParent().getEditable?.() === false);
    const onlyTheirs = (control, { bindingPath: path, descendant, sibling, editable }) =>
      (path?.propertyPath && ownPath(control, path)) ||
      descendant?.id === control.getId() ||
      (sibling && (sibling.id === control.getId() || byId(sibling.id).getParent() !== control.getParent())) ||
      (editable && isDisabled(control));
    const isDisabled = (control) => control && (control.getEnabled?.() === false || isDisabled(control.getParent()));

    window.compare = async (options, ours) => {
      const theirs = await findWithOpa5(options);
      const unexplained = (who, ids, others, isExplained) =>
        ids
          .filter((id) => !others.includes(id) && !isExplained(byId(id), options))
          .map((id) => `only ${who} finds ${id} (${byId(id).getMetadata().getName()})`);
      return {
        shared: ours.filter((id) => theirs.includes(id)).length,
        differences: [...unexplained("opa4j", ours, theirs, onlyOurs), ...unexplained("OPA5", theirs, ours, onlyTheirs)],
      };
    };
    return [root];
  },
);
