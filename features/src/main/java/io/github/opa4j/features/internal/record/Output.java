package io.github.opa4j.features.internal.record;

import java.util.List;

/** The text of the file that a recording goes into. */
interface Output {
  /** Returns the steps that run before ours without being written again, such as a background. */
  List<Step> inherited();

  String text(List<Step> steps);
}
