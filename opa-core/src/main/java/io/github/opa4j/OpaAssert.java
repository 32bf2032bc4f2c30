package io.github.opa4j;

import io.github.opa4j.support.text.Words;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Assertions on the page as a whole. */
public final class OpaAssert extends RetryingAssert<OpaAssert> {
  private static final Script LOCATION = Script.builtIn("location");

  OpaAssert(Opa opa) {
    super(opa);
  }

  /** The address has this hash, encoded or not. A leading {@code #} and {@code /} are optional. */
  public OpaAssert hasHash(String hash) {
    String wanted = bare(hash);
    return satisfies(Expectation.of(
            "has the hash " + Words.literal(hash),
            LOCATION,
            page -> Stream.of("hash", "rawHash")
                .anyMatch(each -> wanted.equals(bare(page.get(each).asString()))))
        .comparing(wanted, page -> bare(page.get("hash").asString()))
        .showing(page -> page.get("hash").toString()));
  }

  /** UI5 writes a slash before the hash or not, depending on how it got there. */
  private static String bare(String hash) {
    return hash.replaceFirst("^#?/?", "");
  }

  /** The pattern is found in the address. */
  public OpaAssert hasUrl(Pattern url) {
    return has("an address like", "url", url);
  }

  /** The document has this title. */
  public OpaAssert hasTitle(String title) {
    return has("the title", "title", title);
  }

  private OpaAssert has(String what, String part, Object expected) {
    return satisfies(Expectation.of(
            "has " + what + " " + Words.literal(expected),
            LOCATION,
            page -> page.get(part).is(expected))
        .comparing(expected, page -> page.get(part))
        .showing(page -> page.get(part).toString()));
  }

  /** The window or frame looks like the baseline of this name. Only {@code opa.updatePictures} writes one. */
  public OpaAssert looksLike(String picture) {
    return looksLike(Picture.named(picture));
  }

  /** The window or frame looks like a baseline, with masks or a tolerance. */
  public OpaAssert looksLike(Picture picture) {
    return check(
        "the page looks like " + picture, () -> picture.check(session(), viewpoint(), null));
  }

  /** The page breaks none of axe-core's rules for WCAG 2.2 A and AA. It is judged once, when idle. */
  public OpaAssert isAccessible(KnownViolation... accepted) {
    return check(
        "the page has no accessibility violations",
        () -> KnownViolation.audit(session(), viewpoint(), null, accepted));
  }

  /** The page meets an expectation, whose script gets {@code document} as its subject. */
  public OpaAssert satisfies(Expectation expectation) {
    return check("the page", null, expectation);
  }
}
