/** How the drivers of the catalogue read their fields. */
interface FieldReadings {
  scripts: Array<(field: Subject) => any>;
  /** Which of them serves a type. */
  indexes: Record<string, number>;
}
