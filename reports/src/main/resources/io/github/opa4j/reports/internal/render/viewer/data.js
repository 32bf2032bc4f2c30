// Reads what is embedded in the page.
/** @import { Index } from "./types" */

/** @type {Index} */
export const report = JSON.parse(document.getElementById("index")?.textContent ?? "");

export const entriesByKey = new Map(report.scenarios.map((entry) => [entry.key, entry]));

/**
 * @param {string | undefined} id
 * @returns {Promise<any>} undefined if the report does not hold it
 */
export async function unpack(id) {
  const packed = id && document.getElementById(id)?.textContent;
  if (!packed) {
    return undefined;
  }
  const bytes = Uint8Array.from(atob(packed), (char) => char.charCodeAt(0));
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).json();
}

/**
 * @param {string | undefined} id
 * @param {string} [mediaType]
 * @returns {string | undefined}
 */
export function dataUrl(id, mediaType = "image/png") {
  const content = id && document.getElementById(id)?.textContent;
  return content ? `data:${mediaType};base64,${content}` : undefined;
}
