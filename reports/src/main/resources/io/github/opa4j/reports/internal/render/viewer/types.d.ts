// The report's data. docs/result-format.md describes it; members that are empty are left out.
export type Status = "failed" | "interrupted" | "retried" | "skipped" | "passed";

export interface Index {
  start: number;
  millis: number;
  warnings: string[];
  causes: Array<{ cause: string; keys: string[] }>;
  scenarios: Entry[];
  sections: Array<{ name: string; title: string; viewer?: string }>;
  coverage: CoverageItem[];
  scripts?: {
    notes: string[];
    totals: Share[];
    files: Array<{ path: string; loaded: boolean; shares: Share[] }>;
  };
}

/** A row of any section. */
export interface Row {
  at: number;
}

export interface Helpers {
  h: typeof import("./dom.js").h;
  dataUrl: typeof import("./data.js").dataUrl;
}

/** What a section's module exports. */
export interface SectionViewer {
  default(rows: Row[], helpers: Helpers): HTMLElement[];
  isError?(row: Row): boolean;
  whenEmpty?: string;
}

/** What the list knows of a scenario. */
export interface Entry {
  key: string;
  suite: string;
  name: string;
  tags: string[];
  status: Status;
  millis: number;
  doubts: number;
  /** Where its journal has the errors that may be why it failed. */
  suspects: number[];
  text: string;
}

export interface CoverageItem {
  kind: string;
  owner: string;
  name: string;
  touched: boolean;
}

export interface Scenario {
  example?: string;
  source?: Source;
  status: Status;
  start: number;
  millis: number;
  failure?: Failure;
  steps?: Step[];
  journal?: PageEvent[];
  traffic?: Operation[];
  doubts?: Doubt[];
}

export interface Doubt {
  text: string;
  at: number;
}

export interface Source {
  file: string;
  line: number;
  code?: string;
}

export interface Failure {
  cause: string;
  message: string;
  heading?: string;
  facts?: Array<{ label: string; text: string }>;
  stack?: string;
  source?: Source;
  step?: number;
  snapshot?: Snapshot;
}

export interface Step {
  keyword?: string;
  text: string;
  argument?: string;
  source?: Source;
  status: Status;
  at: number;
  millis: number;
  waited?: Record<string, number>;
  error?: string;
  snapshot?: Snapshot;
  children?: Step[];
}

export interface Snapshot {
  imageFile?: string;
  controlsFile?: string;
  url?: string;
  width: number;
  targets?: Box[];
  nearMisses?: Box[];
  moving?: boolean;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface PageControl {
  depth: number;
  type: string;
  id: string;
  text?: string;
  view?: string;
  hidden?: boolean;
  inner?: boolean;
  covered?: boolean;
  stable?: boolean;
  box?: Box;
  properties?: Record<string, string>;
  bindings?: Record<string, string>;
  context?: string;
  java?: string;
  gherkin?: string;
}

export interface PageEvent {
  kind: string;
  text: string;
  detail: string;
  at: number;
}

export interface Operation {
  service: string;
  method: string;
  url: string;
  batch?: number;
  httpStatus?: number;
  at: number;
  millis: number;
  headers?: string;
  payload?: string;
  response?: string;
}

export interface Attachment {
  name: string;
  mediaType: string;
  at: number;
  text?: string;
  dataFile?: string;
}

export interface Share {
  kind: string;
  covered: number;
  total: number;
  percent: string;
}

export interface Counter {
  kind: "statement" | "function" | "branch";
  line: number;
  hits: number;
}

export interface ScriptFile {
  text: string;
  counters?: Counter[];
}
