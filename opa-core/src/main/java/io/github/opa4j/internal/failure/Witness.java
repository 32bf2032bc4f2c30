package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.support.app.MissingLibraries;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a failure can learn of the page. */
public interface Witness {

  /** Says whether the test has opened a page at all. */
  boolean wasOpened();

  /** Says whether to ask the page anything. */
  boolean canLook();

  Optional<Value> diagnose(Viewpoint viewpoint, Query query);

  Optional<String> url();

  Optional<byte[]> screenshot();

  /** Returns the errors that no check has expected, the gravest first. */
  List<String> pageErrors();

  /** Returns what those errors show the page to have asked its UI5 for in vain. */
  default MissingLibraries missingLibraries() {
    return MissingLibraries.NONE;
  }

  /** Returns the {@code kind} and {@code text} of each toast and message box so far. */
  List<Map<String, String>> popups();

  /** Returns the {@code title} and {@code text} of each message box that is open. */
  List<Value> openMessageBoxes();
}
