// What has been worked out already: mostly during one look at the page, which stands still meanwhile.

/** @type {Map<unknown, any> | undefined} */
let known;

/**
 * @template T
 * @param {() => T} work
 * @returns {T}
 */
export function inOneLook(work) {
  const outer = known;
  known = new Map();
  try {
    return work();
  } finally {
    known = outer;
  }
}

/** @returns {object | undefined} the same object throughout a look, and nothing outside of one */
export function currentLook() {
  return known;
}

/**
 * Computes a value once in a look, and each time outside of one.
 * @template T
 * @param {unknown} key
 * @param {() => T} compute
 * @returns {T}
 */
export function once(key, compute) {
  if (!known) {
    return compute();
  }
  if (!known.has(key)) {
    known.set(key, compute());
  }
  return known.get(key);
}

/**
 * @template K, T
 * @param {(key: K) => T} compute
 * @returns {(key: K) => T} a function that computes each result once in a look
 */
export function perLook(compute) {
  const newResults = () => new Map();
  return (key) => {
    const results = once(compute, newResults);
    if (!results.has(key)) {
      results.set(key, compute(key));
    }
    return results.get(key);
  };
}

/**
 * @template T
 * @param {(control: Control) => T} compute must depend on nothing but the control's class
 * @returns {(control: Control) => T} a function that computes each result once in a document
 */
export function perClass(compute) {
  /** @type {WeakMap<object, T>} */
  const results = new WeakMap();
  return (control) => {
    const metadata = control.getMetadata();
    let result = results.get(metadata);
    if (result === undefined) {
      result = compute(control);
      results.set(metadata, result);
    }
    return result;
  };
}
