/** A step without its keyword. */
interface RecordedStep {
  text: string;
  check?: boolean;
  table?: string[][];
  /** It is no step, but says what could not be recorded. */
  remark?: boolean;
}

/** One thing that a person does, which may take many gestures, such as typing a name. */
interface Act {
  /** What it comes to so far. It is asked again and again, until the next act begins. */
  steps(): RecordedStep[];
  /** Takes a press or key as more of this act, or says that it is none of its business. */
  takes?(gesture: Gesture): boolean;
  /** The next act, or a check, is about to begin. */
  end?(next?: Gesture): void;
  /** The page has done all that followed from the last gesture. */
  settle?(): void;
  /** The page has sent an event from this element or control. */
  hear?(source: Subject, event: string): void;
  /** The words for what was pressed, which may have opened a menu. */
  opener?: string;
  column?: { name: string; table: string };
}

/** A press or a key, just before the app sees it. */
interface Gesture {
  element: Element;
  /** The controls and things around the element, the nearest first. */
  line: Subject[];
  /** As a step names it, such as `Control+S`. Nothing for the mouse. */
  key?: string;
  right?: boolean;
}

/** What Java has of the catalogue. */
interface RecorderSetUp {
  readings: FieldReadings;
  composites: string[];
  /** The variables that the steps so far have taken. */
  variables: string[];
  toolbar: boolean;
}

/** A line of the toolbar's list. */
interface ShownLine {
  id: string;
  text: string;
  offered: boolean;
  check: boolean;
}

interface ToolbarView {
  lines: ShownLine[];
  notice: string;
}
