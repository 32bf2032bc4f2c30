// Fetches scripts with their source maps, and finds what is counted in them.
import { pointsOf } from "./points.js";

const MAP_COMMENT = /^[#@] sourceMappingURL=(\S+)\s*$/;

/** @param {string} text */
function parse(text) {
  /** @param {string} sourceType */
  const as = (sourceType) => {
    /** @type {any[]} */
    const comments = [];
    const options = { ecmaVersion: "latest", sourceType, locations: true, onComment: comments };
    return { program: /** @type {any} */ (globalThis).acorn.parse(text, options), comments };
  };
  try {
    return as("script");
  } catch {
    return as("module");
  }
}

/**
 * A page's policy may forbid fetching even a data URL.
 * @param {URL} url
 */
async function mapAt(url) {
  if (url.protocol !== "data:") {
    const response = await fetch(url);
    return response.ok ? response.text() : undefined;
  }
  const data = url.href.slice(url.href.indexOf(",") + 1);
  return /^data:[^,]*;base64,/.test(url.href)
    ? new TextDecoder().decode(Uint8Array.from(atob(data), (char) => char.charCodeAt(0)))
    : decodeURIComponent(data);
}

/** @param {string} path */
async function outline(path) {
  try {
    const url = new URL(path.split("/").map(encodeURIComponent).join("/"), location.origin);
    const response = await fetch(url);
    if (!response.ok) {
      return { error: `its server answers with HTTP ${response.status}` };
    }
    const text = await response.text();
    const { program, comments } = parse(text);
    const reference = comments.map(({ value }) => MAP_COMMENT.exec(value)?.[1]).findLast(Boolean);
    const mapUrl = reference ? new URL(reference, url) : undefined;
    return {
      text,
      points: pointsOf(program, comments, text),
      map: mapUrl && (await mapAt(mapUrl)),
      mapPath: mapUrl?.protocol.startsWith("http") ? decodeURIComponent(mapUrl.pathname) : path,
    };
  } catch (error) {
    return { error: `${error}` };
  }
}

/** @param {string[]} paths */
export default async function outlines(paths) {
  return JSON.stringify({ scripts: await Promise.all(paths.map(outline)) });
}
