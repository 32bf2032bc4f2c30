/** A UI5 element or component. Its members differ between versions, so they are not typed. */
type Control = any;

/** A control or a DOM element. */
type Subject = any;

/** A timer, request or other piece of work that the page has started. */
interface Task {
  kind: string;
  key: string;
  since: number;
  /** How often each key occurs among this task and those that caused it. */
  lineage: Map<string, number>;
  /** An interval or a poll: nobody waits for it. */
  background: boolean;
  fromBackground: boolean;
  housekeeping?: boolean;
  /** A mere change of turn, such as a zero-delay timer. */
  hop?: boolean;
  delay?: number;
  source?: string;
  method?: string;
  url?: string;
  parts?: Array<{ method: string; url: string }>;
  answered?: () => boolean;
  over?: () => boolean;
}

/** Something that keeps the page from being idle. */
interface Reason {
  kind: string;
  [detail: string]: unknown;
}

interface FiredEvent {
  number: number;
  name: string;
  parameters: Record<string, any>;
  hash?: string;
}

/** A script with its toolbox and arguments filled in. Built-in ones have a name. */
interface BoundScript {
  (subject: Subject): any;
  name: string;
  args: any[];
}

interface SelectorData {
  source?: BoundScript;
  scope?: import("./query.js").Query;
  criteria: BoundScript[];
  index?: number;
  hidden?: boolean;
  byText?: boolean;
}

interface ComponentLaunch {
  manifestUrl: string;
  ui5Url: string;
  settings: Record<string, any>;
  componentData?: Record<string, any>;
  terminologies: string[];
}

/** One request from Java. */
interface Call {
  script: any;
  selector?: any;
  many?: boolean;
  acting?: boolean;
  idle?: boolean;
  anyDocument?: boolean;
  doubtsAbsence?: boolean;
  runsOnce?: boolean;
  /** The value that Java has already rejected, as JSON. */
  unlike?: string;
  timeout: number;
  depth: number;
  ignored: any[];
  component?: ComponentLaunch;
}

/** The second argument of every script. */
interface Toolbox {
  is(subject: Subject, type: string): boolean;
  byId(id: string | null | undefined): Control | undefined;
  all(): Control[];
  components(): Control[];
  module(name: string): any;
  closest(element: Element | null | undefined): Control | undefined;
  ancestors(subject: Subject): Control[];
  children(control: Control, aggregation?: string): Control[];
  stableId(control: Control): string | undefined;
  viewName(subject: Subject): string | undefined;
  isVisible(subject: Subject): boolean;
  isEnabled(subject: Subject): boolean;
  normalise(text: unknown): string;
  text(subject: Subject): string;
  texts(subject: Subject): string[];
  shownText(subject: Subject): string;
  labels(subject: Subject): string[];
  property(subject: Subject, name: string): any;
  modelValue(control: Control, path: string): any;
  i18nText(holder: Control, key: string, args?: any[]): string | undefined;
  notYet(reason: string): unknown;
  hopeless(reason: string): unknown;
  once<T>(key: unknown, compute: () => T): T;
  /** Not part of the public API. */
  suggest(control: Control): { criteria: Array<[string, ...any[]]>; index?: number };
  /** Not part of the public API. */
  matchedRoutes(router: Control): string[];
  /** Not part of the public API. */
  stillSelects(subject: Subject): boolean;
}
