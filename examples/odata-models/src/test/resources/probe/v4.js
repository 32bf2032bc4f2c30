sap.ui.define(["sap/ui/model/odata/v4/ODataModel", "sap/ui/model/odata/type/Currency", "sap/ui/model/odata/type/Unit"],
  function (ODataModel, Currency, Unit) {
    "use strict";

    const TIMES = /^Edm\.(Date|DateTimeOffset|TimeOfDay)$/;
    const names = (element, kind) => Object.keys(element).filter((name) => element[name]?.$kind === kind);

    async function checkValues(context, type, findings, attempt) {
      const meta = context.getModel().getMetaModel();
      for (const name of names(type, "Property")) {
        const { $Type, $isCollection } = type[name];
        const value = context.getObject(name);
        if (!$isCollection && value !== undefined && /^Edm\.(?!Stream|Binary|Duration|Geo|Untyped|Primitive)/.test($Type)) {
          await attempt(`${context.getPath()}/${name} = ${value}`, async () => {
            const ui5Type = await meta.requestUI5Type(`${context.getPath()}/${name}`);
            ui5Type.formatValue(value, "string");
            if (value !== "") {
              ui5Type.validateValue(value);
            }
            if (value !== null && TIMES.test($Type) && !ui5Type.getModelFormat().parse(value)) {
              throw new Error("is not understood");
            }
            findings.values++;
          });
        }
      }
    }

    async function checkSet(model, set, findings, attempt) {
      const type = await model.getMetaModel().requestObject(`/${set}/`);
      const $expand = Object.fromEntries(names(type, "NavigationProperty").slice(0, 3).map((name) => [name, {}]));
      const list = model.bindList(`/${set}`, null, [], [], { $count: true, $expand });
      const rows = await list.requestContexts(0, 3);
      for (const row of rows) {
        await checkValues(row, type, findings, attempt);
      }
      if (rows.length > 0 && type.$Key) {
        await model.bindContext(await rows[0].requestCanonicalPath()).requestObject();
      }
      if (/^Filled/.test(set)) {
        const created = list.create({}, true);
        await created.created();
        await checkValues(created, type, findings, attempt);
      }
    }

    async function editInSession(model, set, actions, findings) {
      const [row] = await model.bindList(`/${set}`).requestContexts(0, 1);
      const path = await row.requestCanonicalPath();
      const entity = model.bindContext(path).getBoundContext();
      await entity.requestObject();
      const call = (action) => model.bindContext(`${action}(...)`, entity).execute();
      const seenByOthers = async () => (await fetch(`${model.getServiceUrl()}${path.slice(1)}/Note/$value`)).text();
      await call(actions.EditAction);
      await entity.setProperty("Note", "new");
      findings.sessions.push((await seenByOthers()) === "new");
      await call(actions.SaveAction);
      findings.sessions.push((await seenByOthers()) === "new");
    }

    return async function (serviceUrl, findings, attempt) {
      const model = new ODataModel({ serviceUrl, operationMode: "Server" });
      const meta = model.getMetaModel();
      const container = await meta.requestObject("/");
      const [currencies, units] = [await meta.requestCurrencyCodes(), await meta.requestUnitsOfMeasure()];
      if (currencies && units) {
        findings.amounts.push(new Currency().formatValue(["12", "JPY", currencies], "string"));
        findings.amounts.push(new Unit({ preserveDecimals: false }).formatValue(["12", "KG", units], "string"));
      }
      for (const set of names(container, "EntitySet")) {
        await attempt(set, () => checkSet(model, set, findings, attempt));
        if (set === "Edited") {
          const actions = meta.getObject(`/${set}@com.sap.vocabularies.Session.v1.StickySessionSupported`);
          await attempt(set, () => editInSession(model, set, actions, findings));
        }
      }
      model.destroy();
    };
  });
