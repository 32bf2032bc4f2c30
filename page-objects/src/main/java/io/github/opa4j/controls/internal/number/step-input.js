import * as ui5 from "opa4j";

/**
 * @param {Control} field
 */
export function readStepInput(field) {
  const input = field.getAggregation("_input");
  const shown = ui5.text(input);
  const format = ui5.module("sap/ui/core/format/NumberFormat")?.getFloatInstance();
  // The browser's own number box takes a point in every language.
  const isNative = !format || input.getType() === "Number";
  const number = isNative ? Number(shown) : format.parse(shown);
  const invalid = Boolean(shown) && (Number.isNaN(number) || field.getValueState() === "Error");
  return {
    values: shown,
    plain: shown && !Number.isNaN(number) ? [number] : [],
    point: isNative ? "." : format.oFormatOptions.decimalSeparator,
    invalid,
  };
}
