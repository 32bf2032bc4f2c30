/** A UI5 element or component. Its members differ between versions, so they are not typed. */
type Control = any;

/** A control or a DOM element. */
type Subject = any;

/** A whole text, or a pattern to find in one. */
type Wanted = string | RegExp;

/** What hides an element. With neither a rule nor a collapse, it is not rendered for the eye. */
interface Hiding {
  by: Element;
  rule?: string;
  collapsed?: boolean;
}

/** What must get a press, and the words on it that the press goes to. */
interface PressedPart {
  element: Element;
  words?: Element;
}

/** A name that a check has denied, and the kind under which the page showed it then. */
interface DeniedName {
  name: string;
  kind?: string;
  otherKind?: string;
}

/** How a step names something. */
interface Phrase {
  name: string;
  kind: string;
  index?: number;
  view?: string;
  place?: Phrase;
}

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
  (subject: Subject, ...more: any[]): any;
  name: string;
  args: any[];
}

interface SelectorData {
  source?: BoundScript;
  scope?: import("./find/query.js").Query;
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
  /** The modules that its scripts are in, and all that those import. */
  modules: string[];
  component?: ComponentLaunch;
}

/** Each module's code by its path, as a function that returns its exports. */
type Sources = Record<string, (use: Linker["use"]) => Record<string, any>>;

interface Linker {
  add(sources: Sources): void;
  has(path: string): boolean;
  use(path: string): Record<string, any>;
}

/** Where the scripts of a call are. The driver has compiled them all. */
interface Code extends Linker {
  functions: Function[];
}

/** How a selector has come by its subject. */
interface Found {
  query?: import("./find/query.js").Query;
  /** The name or text that was asked for. */
  wanted?: Wanted;
  /** Whether it would select the same subject again. */
  stillHolds(): boolean;
}

/** What the catalogue adds to the model of the screen. A subject is a control of one of the types. */
interface ControlTraits {
  /** UI5 classes and interfaces, with their subclasses, the tags of web components, or `html:` and CSS. */
  types: string[];
  /** The words that a person would call it by, the most fitting first. */
  kinds?: string[];
  /** Names that its roles, labels and texts do not give it, made of words that are on the page. */
  names?(subject: Subject): Array<string | undefined>;
  /** The part that a press is meant for. */
  pressed?(subject: Subject): Element | null | undefined;
  /** Each gives nothing where this control does not have the state. */
  states?: Partial<Record<State, (subject: Subject) => boolean | undefined>>;
  /** Whether it is out of sight only for lack of room, behind some "More". Denying it is a doubt. */
  tuckedAway?(subject: Subject): boolean;
  /** Whether it gives way to a namesake, as a day of a neighbouring month does. */
  secondary?(subject: Subject): boolean;
  /** Whether it gets its content only once it is scrolled into view, and has not been. */
  awaitsScrolling?(subject: Subject): boolean;
  /** The texts that it has not rendered, and that a person can reach by scrolling or growing it. */
  reachableTexts?(subject: Subject): string[] | Promise<string[]>;
  /** The innermost row around an element. It is asked about tables of any type. */
  rowAround?(element: Element, holders: Subject[]): RowAround | undefined;
}

interface RowAround {
  table: Subject;
  row: Subject;
  /** Such as `the row "Milk"`, made of texts that pass the test. */
  words(accepts: (text: string) => boolean): string;
}

type State =
  | "enabled"
  | "editable"
  | "checked"
  | "selected"
  | "expanded"
  | "empty"
  | "busy"
  | "focused"
  | "pressable";

/** The second argument of every script. */
type Toolbox = typeof import("./toolbox.js");
