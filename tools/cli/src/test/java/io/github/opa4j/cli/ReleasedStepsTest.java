package io.github.opa4j.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.features.internal.steps.StepMatcher;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReleasedStepsTest {
  private static final Pattern PARAMETER = Pattern.compile("\\{([a-zA-Z]+)}");
  private static final Pattern OPTIONAL = Pattern.compile("\\(([^)]*)\\)");

  @Test
  void eachFormOfAReleasedStepHasExactlyOneDefinition() throws IOException {
    Map<String, List<String>> forms = Released.lines("parameters.txt").stream()
        .map(line -> line.split(" \\|", 2))
        .collect(groupingBy(parts -> parts[0], mapping(parts -> parts[1], toList())));
    List<String> steps = Released.lines("steps.txt").stream()
        .flatMap(pattern -> Stream.of("", "$1").map(OPTIONAL.matcher(pattern)::replaceAll))
        .flatMap(pattern -> filled(pattern, forms))
        .distinct()
        .toList();
    StepMatcher matcher = new StepMatcher();

    assertThat(steps).hasSizeGreaterThan(1000);
    assertThat(steps.stream()
            .filter(step -> matcher.matching(step).size() != 1)
            .map(step -> step + " matches " + matcher.matching(step))
            .limit(20))
        .isEmpty();
  }

  /** Each parameter takes each of its forms, while the others keep their first. */
  private static Stream<String> filled(String pattern, Map<String, List<String>> forms) {
    Stream<String> varied = PARAMETER
        .matcher(pattern)
        .results()
        .flatMap(found -> forms.get(found.group(1)).stream()
            .map(form ->
                pattern.substring(0, found.start()) + form + pattern.substring(found.end())));
    return Stream.concat(Stream.of(pattern), varied)
        .map(text -> PARAMETER
            .matcher(text)
            .replaceAll(
                found -> Matcher.quoteReplacement(forms.get(found.group(1)).get(0))));
  }
}
