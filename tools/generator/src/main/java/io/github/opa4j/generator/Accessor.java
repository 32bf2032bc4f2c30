package io.github.opa4j.generator;

/**
 * One method of a generated class.
 *
 * @param id the stable ID, or the name of a nested view that has none
 * @param ui5Type the class of the control, or the name of the view or fragment
 */
public record Accessor(String method, Kind kind, String id, String ui5Type, ClassName javaType) {

  /** What an ID stands for. */
  public enum Kind {
    CONTROL,
    /** The control that a bound aggregation repeats, such as a row. */
    TEMPLATE,
    /** A control inside a template. */
    TEMPLATE_PART,
    VIEW,
    FRAGMENT
  }
}
