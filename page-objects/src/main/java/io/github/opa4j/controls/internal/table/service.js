// Reads a table's OData service beside the app's model, which learns nothing of it.
import { tableOf } from "./model.js";

const CHUNK = 5000;

/** The mock backend neither records a read that accepts this, nor applies a test's rules to it. */
const LOOK = "application/json, application/x.opa4j-look;q=0.1";

/**
 * An in-page mock answers only this kind of request.
 * @param {string} url
 * @param {Record<string, string>} headers
 * @returns {Promise<any>}
 */
function getJson(url, headers) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("GET", url);
    request.timeout = 10_000;
    Object.entries(headers).forEach(
      ([name, value]) => value && request.setRequestHeader(name, value),
    );
    request.addEventListener("load", () => resolve(request.responseText));
    ["error", "timeout", "abort"].forEach((type) => request.addEventListener(type, reject));
    request.send();
  }).then((text) => JSON.parse(text));
}

/**
 * @param {any} entity
 * @returns {RowData}
 */
function dataOf(entity) {
  return (path) => {
    const value = path
      .split("/")
      .filter(Boolean)
      .reduce((each, name) => each?.[name], entity);
    const millis = typeof value === "string" && /^\/Date\((-?\d+)/.exec(value)?.[1];
    return millis ? new Date(Number(millis)) : value;
  };
}

/**
 * @param {any} binding
 * @param {number} skip
 * @returns {Promise<{rows: RowData[], more: boolean} | undefined>} nothing if the service cannot be asked
 */
export async function readChunk(binding, skip) {
  try {
    const url = binding.getDownloadUrl();
    const model = binding.getModel();
    const headers = { ...(model.getHttpHeaders?.() ?? model.getHeaders()), Accept: LOOK };
    const body = await getJson(
      `${url}${url.includes("?") ? "&" : "?"}$skip=${skip}&$top=${CHUNK}`,
      headers,
    );
    /** @type {any[]} */
    const entities = body.value ?? body.d.results;
    const more = entities.length === CHUNK || body["@odata.nextLink"] || body.d?.__next;
    return { rows: entities.map(dataOf), more: Boolean(more && entities.length) };
  } catch {
    return undefined;
  }
}

/**
 * Asks where rows stand in the table's order. The answer only says where to scroll: a row counts
 * once the table shows it.
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {RowKey[]} keys
 * @param {number} skip
 * @returns {Promise<{hints: number[], next?: number}>}
 */
export async function askService(subject, _, keys, skip) {
  const table = tableOf(subject);
  const tests = keys.map(table.likely);
  // Without a hint, the table is scanned.
  const { rows, more } = (await readChunk(table.binding, skip)) ?? { rows: [], more: false };
  const hints = rows.flatMap((read, index) =>
    tests.some((test) => test(read)) ? [skip + index] : [],
  );
  return { hints, next: more ? skip + rows.length : undefined };
}
