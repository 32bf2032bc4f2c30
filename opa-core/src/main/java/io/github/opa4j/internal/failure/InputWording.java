package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import java.util.Optional;

/** Words why input did not arrive, or did not have its effect. */
public final class InputWording implements ProblemWording {

  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "overflowCloses" -> "it is in a toolbar's overflow, which does not stay open";
          case "neverHit" ->
            "it moved, changed or was covered each time that the pointer came down";
          case "slipped" ->
            "it moved, or was disabled or covered, while the mouse button was down, so it got no click";
          case "neverAtRest" -> "it and its target were never at rest on the screen together";
          case "lineBreak" -> "the text has a line break, but the field has only one line";
          case "typingCutOff" -> "the page was replaced or blocked while the keys were typed";
          case "textNotTaken" -> "the field did not take the text";
          case "noFile" -> "there is no file " + details.get("path").asString();
          case "noDownloadFolder" ->
            "opa4j does not know where an attached driver saves its downloads";
          case "noManagedDownloads" ->
            "the Grid's node does not hand out downloads; start it with --enable-managed-downloads true"
                + " (SE_NODE_ENABLE_MANAGED_DOWNLOADS=true in Docker), or run this test on a local browser";
          case "noDownload" -> "it was pressed, but no download has finished";
          case "noSuchDownload" ->
            details.get("items").asList().isEmpty()
                ? "no download has finished"
                : "the browser has downloaded only " + details.get("items");
          case "downloadLost" ->
            "could not keep the download " + details.get("name").asString() + ": "
                + details.get("text").asString();
          case "noNativeDialog" -> "no alert, confirm or prompt has opened";
          case "otherNativeDialog" -> "it says something else";
          case "noNewWindow" -> "no new window has opened";
          case "noTitledWindow" ->
            "not exactly one window has this title; they have " + details.get("titles");
          default -> null;
        });
  }
}
