/** What Java wants of one visit to a page. */
export interface Orders {
  /** The keys of the modules to run, or null for all. */
  modules: string[] | null;
  /** The keys of the modules whose polls stay as they are. */
  unhurried: string[];
  fastPolls: boolean;
  noAnimations: boolean;
  /** Whether modules are left out before the first one, which must then start an app of its own. */
  midway: boolean;
  moduleFilter: string;
  nameFilter: string;
  /** Milliseconds that the page may do nothing. */
  patience: number;
}

/** A registered test. Its module's key and its index there are the same in each visit. */
export interface Entry {
  key: string;
  index: number;
  module: string;
  name: string;
  opa: boolean;
}

export interface Check {
  passed: boolean;
  message: string;
  time: number;
  expected?: string;
  actual?: string;
  source?: string;
}

export interface PageError {
  kind: "CONSOLE_ERROR" | "EXCEPTION" | "FAILED_REQUEST";
  text: string;
  time: number;
}
