package io.github.opa4j.internal.picture;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words why a picture is not as its baseline, or cannot be taken. */
public final class PictureWording implements ProblemWording {
  private static final String UPDATE = "run the test with -Dopa.updatePictures=true";

  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    String file = details.get("file").asString();
    String drawn = "\nDifference: " + details.get("drawn").asString();
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "pictureDiffers" ->
            difference(details, voice) + "\nBaseline: " + file + drawn
                + "\nIf the new look is right, " + UPDATE;
          case "pictureUnsteady" ->
            "no baseline was written, because it keeps changing: " + difference(details, voice)
                + drawn + "\nMask what changes by itself";
          case "pictureHasty" ->
            "no baseline was written, because time was up before it could be seen to stay the same";
          case "noBaseline" ->
            "there is no baseline " + file
                + listed("\nThere is one for ", details.get("variants").asStrings())
                + listed("\nSimilar names: ", details.get("near").asStrings()) + "\nTo write it, "
                + UPDATE;
          case "baselineUnreadable" ->
            "the baseline " + file + " cannot be read: " + details.get("text").asString()
                + "\nIf Git LFS keeps it, fetch it. To write it again, " + UPDATE;
          case "baselineUnwritable" ->
            "the baseline " + file + " cannot be written: "
                + details.get("text").asString();
          case "stillLoading" -> details.get("what").asString() + " has not finished loading";
          case "noScreenshot" -> "this browser or its driver gives no screenshot";
          case "notInPicture" -> "it takes up no room in the window, so there is no picture of it";
          case "allMasked" -> "the masks cover all of it, so there is nothing to compare";
          case "pictureCut" ->
            "the picture has only " + details.get("shown").asString() + " of its "
                + details.get("whole").asString()
                + " pixels, and the rest is not compared; name a smaller part, or the area in which it scrolls";
          default -> null;
        });
  }

  private static String listed(String start, List<String> names) {
    return names.isEmpty() ? "" : start + Words.listed(names);
  }

  static String difference(Value details, Voice voice) {
    int pixels = details.get("pixels").asInt();
    int tolerance = details.get("tolerance").asInt();
    String amount = details.get("actualSize").equals(details.get("expectedSize"))
        ? Words.count(pixels, "pixel")
            + (pixels == 1 ? " differs" : " differ")
            + (tolerance == 0 ? "" : ", and " + tolerance + " may")
        : "its size is " + details.get("actualSize").asString() + " pixels instead of "
            + details.get("expectedSize").asString();
    Value controls = details.get("controls");
    int more = controls.get("more").isNull() ? 0 : controls.get("more").asInt();
    return amount
        + controls.get("most").asList().stream()
            .map(control -> "\nChanged: " + voice.describe(control))
            .collect(Collectors.joining())
        + (more == 0 ? "" : "\nChanged: " + more + " more");
  }
}
