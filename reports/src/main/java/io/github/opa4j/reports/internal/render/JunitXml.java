package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.store.Results;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The JUnit XML that CI servers read. */
final class JunitXml {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static void write(Results results, Writer out) throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      new JunitXml(xml)
          .document(results.scenarios().stream()
              .filter(each -> each.status() != Status.RETRIED)
              .toList());
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private void document(List<Scenario> scenarios) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    group("testsuites", "opa4j", scenarios);
    for (List<Scenario> suite : scenarios.stream()
        .collect(Collectors.groupingBy(Scenario::suite, LinkedHashMap::new, Collectors.toList()))
        .values()) {
      group("testsuite", suite.get(0).suite(), suite);
      attribute("timestamp", Instant.ofEpochSecond(suite.get(0).start() / 1000));
      for (Scenario scenario : suite) {
        testCase(scenario);
      }
      end();
    }
    end();
  }

  private void group(String element, String name, List<Scenario> scenarios)
      throws XMLStreamException {
    start(element);
    attribute("name", name);
    attribute("tests", scenarios.size());
    attribute("failures", Totals.count(scenarios, Status.FAILED));
    attribute("errors", Totals.count(scenarios, Status.INTERRUPTED));
    attribute("skipped", Totals.count(scenarios, Status.SKIPPED));
    attribute("time", seconds(scenarios.stream().mapToDouble(Scenario::millis).sum()));
  }

  private void testCase(Scenario scenario) throws XMLStreamException {
    start("testcase");
    attribute("classname", scenario.suite());
    attribute("name", scenario.name());
    attribute("time", seconds(scenario.millis()));
    if (scenario.status() != Status.PASSED) {
      Failure failure = Objects.requireNonNullElse(scenario.failure(), Failure.of(""));
      start(
          scenario.status() == Status.SKIPPED
              ? "skipped"
              : scenario.status() == Status.FAILED ? "failure" : "error");
      attribute("message", failure.cause());
      if (failure.type() != null) {
        attribute("type", failure.type());
      }
      xml.writeCharacters(legal(Objects.toString(failure.stack(), "")));
      xml.writeEndElement();
    }
    List<String> output = new ArrayList<>();
    if (scenario.status().isFailure()) {
      scenario
          .steps()
          .forEach(step -> output.add(Totals.word(step.status()) + ": " + step.title()));
    }
    output.addAll(DoubtText.lines(scenario));
    if (!output.isEmpty()) {
      start("system-out");
      xml.writeCharacters(legal(String.join("\n", output) + "\n"));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void start(String element) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
  }

  private void end() throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEndElement();
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, legal(value.toString()));
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("\uFFFD");
  }

  private static String seconds(double millis) {
    return String.format(Locale.ROOT, "%.3f", millis / 1000);
  }
}
