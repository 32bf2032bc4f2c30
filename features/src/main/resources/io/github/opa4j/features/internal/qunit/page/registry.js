// Learns which test each job in QUnit's queue runs, and takes out those that are not wanted.
// QUnit's own filters would change the address, which tests read and hand on to their frames.
import { tell } from "./outbox.js";
/** @import { Entry, Orders } from "./types" */

/** @type {WeakMap<Function, Entry>} */
const entriesByJob = new WeakMap();
/** @type {WeakMap<object, Map<string, Entry>>} */
const entriesByModule = new WeakMap();
/** @type {WeakMap<object, string>} */
const keys = new WeakMap();
/** @type {Map<string, number>} */
const namesakes = new Map();
/** @type {Map<string, number>} */
const sizes = new Map();
let begun = false;
let focused = false;

export function hasRegistered() {
  return namesakes.size > 0;
}

/**
 * Nested modules go with their outermost one, whose hooks they share.
 * @param {any} module
 * @returns {string}
 */
function keyOf(module) {
  if (module.parentModule) {
    return keyOf(module.parentModule);
  }
  if (!keys.has(module)) {
    const number = (namesakes.get(module.name) ?? 0) + 1;
    namesakes.set(module.name, number);
    keys.set(module, `${number} ${module.name}`);
  }
  return /** @type {string} */ (keys.get(module));
}

/**
 * @param {any} module
 * @param {string} name
 * @returns {Entry}
 */
function register(module, name) {
  const opa = /opaQunit/.test(new Error().stack ?? "");
  const entry = { key: keyOf(module), index: -1, module: `${module.name}`, name: `${name}`, opa };
  entriesByModule.set(module, (entriesByModule.get(module) ?? new Map()).set(name, entry));
  return entry;
}

/**
 * @param {Entry[]} entries
 * @param {number} [filteredOut]
 */
function list(entries, filteredOut = 0) {
  for (const entry of entries) {
    entry.index = sizes.get(entry.key) ?? 0;
    sizes.set(entry.key, entry.index + 1);
  }
  tell("listing", { tests: entries, filteredOut, focused });
}

/**
 * @param {any} test QUnit's own object
 * @returns {Entry}
 */
export function entryOf({ module, testName }) {
  const known = entriesByModule.get(module)?.get(testName);
  const entry = known ?? register(module, testName);
  if (!known) {
    list([entry]);
  }
  return entry;
}

/**
 * @param {any} QUnit
 * @param {Orders} orders
 * @param {(entry: Entry) => boolean} isStandIn whether QUnit has made the test up, for an error
 */
export function watchRegistration(QUnit, orders, isStandIn) {
  const { config } = QUnit;
  const { queue } = config;
  /** @type {(text: string, part: string) => boolean} */
  const has = (text, part) => text.toLowerCase().includes(part.toLowerCase());
  /** @param {Entry} entry */
  const matches = ({ module, name }) =>
    has(module, orders.moduleFilter) && has(name, orders.nameFilter);

  /** @param {Entry[]} entries */
  const admit = (entries) => {
    const real = entries.filter((entry) => !isStandIn(entry));
    const matching = real.filter(matches);
    list(matching, real.length - matching.length);
    return new Set(matching.filter(({ key }) => orders.modules?.includes(key) ?? true));
  };

  /**
   * A test puts itself into its module, and then its job into the queue.
   * @param {Function} job
   * @returns {boolean} whether the job may stay
   */
  const meet = (job) => {
    const module = config.currentModule;
    const name = module?.tests?.at(-1)?.name;
    // QUnit 1 also queues the steps of tests that it has registered before.
    if (name === undefined || entriesByModule.get(module)?.has(name) || (begun && isStep(job))) {
      return true;
    }
    const entry = register(module, name);
    entriesByJob.set(job, entry);
    return !begun || admit([entry]).size > 0;
  };
  /** @param {Function} job */
  const isStep = (job) => QUnit.version.startsWith("1.") && !/\.hooks\(/.test(`${job}`);

  const { push, splice } = Array.prototype;
  Object.defineProperties(queue, {
    push: { value: (/** @type {Function[]} */ ...jobs) => push.apply(queue, jobs.filter(meet)) },
    splice: {
      value: (/** @type {number} */ at, count = Infinity, /** @type {Function[]} */ ...jobs) =>
        splice.call(queue, at, count, ...jobs.filter(meet)),
    },
  });

  QUnit.begin(() => {
    /** @type {Function[]} */
    const jobs = queue.splice(0);
    const wanted = admit(jobs.flatMap((job) => entriesByJob.get(job) ?? []));
    for (const job of jobs) {
      const entry = entriesByJob.get(job);
      if (!entry || wanted.has(entry)) {
        push.call(queue, job);
      }
    }
    // Java judges a page without tests, since it knows what was left out.
    config.failOnZeroTests = false;
    begun = true;
  });

  for (const owner of [QUnit, QUnit.test, QUnit.module].filter((each) => each.only)) {
    owner.only = new Proxy(owner.only, {
      apply: (only, self, parameters) => {
        focused = true;
        return Reflect.apply(only, self, parameters);
      },
    });
  }
}
