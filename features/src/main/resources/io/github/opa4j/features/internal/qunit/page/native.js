// Taken before the page's scripts run, since tests fake the clock and stub what they like.

export const page = /** @type {any} */ (window);
export const later = setTimeout.bind(window);
export const now = Date.now;
export const toJson = JSON.stringify;
export const NativePromise = Promise;
