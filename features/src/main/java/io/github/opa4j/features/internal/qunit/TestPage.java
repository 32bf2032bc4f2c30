package io.github.opa4j.features.internal.qunit;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A page of tests, or a suite that lists more pages. Only loading it tells which.
 *
 * @param addresses where it may be, the likeliest first: paths on the app's origin, or whole URLs
 * @param position the same in each shard, and different for the pages of one suite
 * @param guessed whether nobody has named it, so that it need not exist
 */
record TestPage(List<String> addresses, int position, boolean guessed) {
  private static final Pattern STARTER_TEST =
      Pattern.compile("(?=.*[?&]testsuite=).*[?&]test=([^&#]+).*");
  private static final Pattern PROJECT_PREFIX = Pattern.compile("^(/base)?/webapp(?=/)");

  /** Also tries each address without the prefix that Karma and Web IDE gave the app's folder. */
  static TestPage at(List<String> addresses, int position) {
    Stream<String> unprefixed = addresses.stream().map(TestPage::withoutPrefix);
    return new TestPage(
        Stream.concat(addresses.stream(), unprefixed).distinct().toList(), position, false);
  }

  private static String withoutPrefix(String address) {
    return PROJECT_PREFIX.matcher(address).replaceFirst("");
  }

  /** Returns what is the same for two mentions of one page. */
  String identity() {
    return withoutPrefix(addresses.get(0));
  }

  /** Returns its path, or the name that a Test Starter suite has for it. */
  String name() {
    Matcher starter = STARTER_TEST.matcher(identity());
    return decoded(starter.matches() ? starter.group(1) : identity().replaceFirst("^/", ""));
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException strayPercentSign) {
      return text;
    }
  }

  boolean looksLikeSuite() {
    return identity().matches("(?i)[^?]*suite[^/?]*(\\?.*)?");
  }

  /** Such a page takes long, and so should start early. */
  boolean looksLikeJourneys() {
    return name().matches("(?i).*(opa|integration|journey).*");
  }
}
