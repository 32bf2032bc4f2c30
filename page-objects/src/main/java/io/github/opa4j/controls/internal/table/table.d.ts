/** A column that a person sees, in a header or in a pop-in. */
interface TableColumn {
  title: string;
  /** All that it may be called. */
  names: string[];
  control?: Control;
  /** The control that shows it in a row. */
  cellOf(row: Control): Control | undefined;
  /** For a list, whose columns are properties of its items. */
  textOf?(row: Control): string;
  order?: string;
}

/** A row that is rendered and not empty. */
interface TableRow {
  control: Control;
  /** Where it stands among all rows, group headers too. */
  position: number;
  /** What it is looked up by. */
  index: number;
  kind: "data" | "group" | "sum";
  title: string;
  selected: boolean;
  /** Undefined for a leaf. */
  expanded?: boolean;
  /** What to press to select it, if anything. */
  selector(): Subject | undefined;
  expander(): Subject | undefined;
  /** The button that the table gives it for deleting it, if any. */
  deleter(): Subject | undefined;
}

/** What lists and grid tables have in common. */
interface TableKind {
  control: Control;
  binding: any;
  modelName: string | undefined;
  columns: TableColumn[];
  /** Those of a list that no item fills. They join the columns once they are asked for. */
  blankColumns?: TableColumn[];
  rows: TableRow[];
  /** The number of data rows, where it is known without bringing them all into view. */
  count?: number;
  selectedCount?: number;
  /** How a list shows more rows. */
  growth?: { by: "press" | "scroll"; upwards: boolean };
  /** The part of a grid table that is rendered. */
  window?: { first: number; size: number; final: boolean; rowHeight: number; plain: boolean };
  /** Reads a cell or item that is an element, and no control. */
  textsOf?(part: Element): string[];
  /** The controls that a column's cells are cloned from, or those of all columns. */
  templates(column?: TableColumn): Control[];
  growthTarget(): Subject | undefined;
  selectAll(): Subject | undefined;
  deselectAll(): Subject | undefined;
}

/** How a test names a row. Exactly one way is given. */
interface RowKey {
  orSeveral?: boolean;
  index?: number;
  text?: string;
  group?: string;
  cells?: Record<string, string>;
  path?: string;
  value?: unknown;
}

interface TableModel extends TableKind {
  /** Throws while having no rows proves nothing. */
  requireSettled(): void;
  /** Undefined where a list's whole row is meant. */
  column(name: string): TableColumn | undefined;
  /** First all that a cell or row shows, then its separate texts. */
  textsIn(row: TableRow, column?: TableColumn): string[];
  matching(key: RowKey): TableRow[];
  /** Whether a row with these data would probably match. */
  likely(key: RowKey): (read: (path: string) => unknown) => boolean;
}

/** Gives the value at a path in a row's data. */
type RowData = (path: string) => any;
