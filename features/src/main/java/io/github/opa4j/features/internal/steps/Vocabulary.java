package io.github.opa4j.features.internal.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.StepLibrary;
import io.github.opa4j.features.spi.Topic;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The steps of all libraries, read from their definitions. */
public final class Vocabulary {
  /** The classes that hold them, in the order of the step list: the built-in ones first. */
  public static final List<Class<?>> GLUE = ServiceLoader.load(StepLibrary.class).stream()
      .sorted(Comparator.comparing(library -> library.type() != StandardSteps.class))
      .flatMap(library -> library.get().steps().stream())
      .distinct()
      .toList();

  private static final List<Entry> ENTRIES = read();

  private Vocabulary() {}

  /** One step definition. Its pattern is a Cucumber expression. */
  public record Entry(
      Method method, String topic, String keyword, String pattern, String example, String note) {
    @Override
    public String toString() {
      return keyword + " " + example;
    }
  }

  /** Returns all steps: by topic, then Given, When and Then, then by example. */
  public static List<Entry> entries() {
    return ENTRIES;
  }

  private static List<Entry> read() {
    List<String> keywords = List.of("Given", "When", "Then");
    return GLUE.stream()
        .flatMap(type -> Arrays.stream(type.getMethods())
            .flatMap(method -> entryOf(method).stream())
            .sorted(Comparator.comparingInt((Entry entry) -> keywords.indexOf(entry.keyword()))
                .thenComparing(Entry::example)))
        .toList();
  }

  private static Optional<Entry> entryOf(Method method) {
    Given given = method.getAnnotation(Given.class);
    When when = method.getAnnotation(When.class);
    Then then = method.getAnnotation(Then.class);
    if (given != null) {
      return Optional.of(entry(method, "Given", given.value()));
    }
    return when != null
        ? Optional.of(entry(method, "When", when.value()))
        : Optional.ofNullable(then).map(step -> entry(method, "Then", step.value()));
  }

  private static Entry entry(Method method, String keyword, String pattern) {
    Doc doc = method.getAnnotation(Doc.class);
    Topic topic = method.getDeclaringClass().getAnnotation(Topic.class);
    if (doc == null || topic == null) {
      throw new IllegalStateException(
          "A step of a library needs a @Doc, and its class a @Topic, unlike " + method);
    }
    return new Entry(method, topic.value(), keyword, pattern, doc.example(), doc.note());
  }
}
