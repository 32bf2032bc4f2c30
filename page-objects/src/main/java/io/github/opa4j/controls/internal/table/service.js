import { tableOf } from "./model.js";

/**
 * Asks the OData service, beside the app's model, where rows stand in the table's order. The answer
 * only says where to scroll: a row counts once the table shows it.
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {RowKey[]} keys
 * @param {number} skip
 * @returns {Promise<{hints: number[], next?: number}>}
 */
export async function askService(subject, _, keys, skip) {
  const CHUNK = 5000;
  const table = tableOf(subject);
  const tests = keys.map(table.likely);
  try {
    const url = table.binding.getDownloadUrl();
    const model = table.binding.getModel();
    const headers = { ...(model.getHttpHeaders?.() ?? model.getHeaders()) };
    const response = await fetch(
      `${url}${url.includes("?") ? "&" : "?"}$skip=${skip}&$top=${CHUNK}`,
      {
        headers: { ...headers, Accept: "application/json" },
        signal: AbortSignal.timeout(10_000),
      },
    );
    const body = await response.json();
    /** @type {any[]} */
    const entities = body.value ?? body.d.results;
    const hints = entities.flatMap((entity, index) => {
      const read = (/** @type {string} */ path) =>
        path.split("/").reduce((value, name) => value?.[name], entity);
      return tests.some((test) => test(read)) ? [skip + index] : [];
    });
    const more = entities.length === CHUNK || body["@odata.nextLink"] || body.d?.__next;
    return { hints, next: more && entities.length ? skip + entities.length : undefined };
  } catch {
    // Without a hint, the table is scanned.
    return { hints: [] };
  }
}
