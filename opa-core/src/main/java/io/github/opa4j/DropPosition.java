package io.github.opa4j;

/** Where on its target a dragged control is dropped. */
public enum DropPosition {
  /** On its centre. */
  ON,
  /** Near its top left corner, which puts it before the target in a list or a row. */
  BEFORE,
  /** Near its bottom right corner, which puts it after the target. */
  AFTER
}
