// A suite's page lists other pages, through the class that UI5's test runner gives it.
import { plainText } from "./errors.js";
import { page } from "./native.js";
import { tell } from "./outbox.js";

class Suite {
  /** @type {string[][]} for each page, the addresses that it may have */
  pages = [];

  /** @param {string} address */
  addTestPage(address) {
    // UI5's test runner takes a relative one from the root, and a browser from the suite's folder.
    const urls = [new URL(address, location.href), new URL(address, location.origin)];
    this.pages.push([...new Set(urls.map(({ href }) => href.replace(`${location.origin}/`, "/")))]);
  }

  /** @param {Suite} suite */
  addTestSuite(suite) {
    this.pages.push(...suite.pages);
  }

  getTestPages() {
    return this.pages.map(([first]) => first);
  }
}

/** Without it, a suite's page would go on to UI5's test runner. */
export function offerSuiteClass() {
  Object.defineProperty(window, "jsUnitTestSuite", {
    value: Suite,
    writable: true,
    configurable: true,
  });
}

export function isSuite() {
  return typeof page.suite === "function";
}

export async function tellSuite() {
  try {
    const suite = await page.suite();
    if (!(suite instanceof Suite)) {
      throw new TypeError("suite() did not return a jsUnitTestSuite");
    }
    tell("suite", { pages: suite.pages });
  } catch (error) {
    tell("badSuite", { text: plainText(error) });
  }
}
