sap.ui.define(["sap/ui/model/odata/v2/ODataModel", "sap/ui/model/odata/type/Currency", "sap/ui/model/odata/type/Unit"],
  function (ODataModel, Currency, Unit) {
    "use strict";

    const load = (name) => new Promise((resolve, reject) => sap.ui.require([name], resolve, reject));
    const request = (send) =>
      new Promise((success, reject) => send({ success, error: (error) => reject(new Error(error.responseText)) }));

    async function checkValues(model, set, type, row, findings, attempt) {
      for (const { name, type: edm, nullable, maxLength, precision, scale, "sap:display-format": format } of type.property) {
        if (/^Edm\.(?!Binary)/.test(edm)) {
          await attempt(`${set}/${name} = ${JSON.stringify(row[name])}`, async () => {
            const Type = await load(`sap/ui/model/odata/type/${edm.slice(4)}`);
            const ui5Type = new Type({}, {
              nullable,
              ...(edm === "Edm.String" && { maxLength: Number(maxLength) || undefined, isDigitSequence: format === "NonNegative" }),
              ...(edm === "Edm.Decimal" && { precision, scale: scale ?? "variable" }),
            });
            ui5Type.formatValue(row[name], "string");
            if (row[name] !== "") {
              ui5Type.validateValue(/Double|Single/.test(edm) && row[name] !== null ? Number(row[name]) : row[name]);
            }
            findings.values++;
          });
        }
      }
      // The model finds a row in its cache only if it spells the key as the service does.
      const key = model.createKey(`/${set}`, row);
      if (!model.getProperty(key)) {
        throw new Error(`${key} is cached as ${model.getKey(row)}`);
      }
      await request((then) => model.read(key, then));
    }

    return async function (serviceUrl, findings, attempt) {
      const model = new ODataModel({ serviceUrl, defaultCountMode: "Inline" });
      const meta = model.getMetaModel();
      await meta.loaded();
      const [currencies, units] = [await meta.requestCurrencyCodes(), await meta.requestUnitsOfMeasure()];
      if (currencies && units) {
        findings.amounts.push(new Currency().formatValue(["12", "JPY", currencies], "string"));
        findings.amounts.push(new Unit({ preserveDecimals: false }).formatValue(["12", "KG", units], "string"));
      }
      for (const { name: set, entityType } of meta.getODataEntityContainer().entitySet) {
        await attempt(set, async () => {
          const type = meta.getODataEntityType(entityType);
          const $expand = (type.navigationProperty ?? []).slice(0, 3).map(({ name }) => name).join();
          const urlParameters = { $top: 3, ...($expand && { $expand }) };
          const { results } = await request((then) => model.read(`/${set}`, { urlParameters, ...then }));
          if (/^Filled/.test(set)) {
            results.push(await request((then) => model.create(`/${set}`, {}, then)));
          }
          for (const row of results) {
            await checkValues(model, set, type, row, findings, attempt);
          }
        });
      }
    };
  });
