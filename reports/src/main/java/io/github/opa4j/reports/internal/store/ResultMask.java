package io.github.opa4j.reports.internal.store;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.sections.Sections;
import io.github.opa4j.reports.spi.ReportSection;
import io.github.opa4j.support.mask.Mask;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Masks every text in what is stored, but for the members that are known to be our own IDs and constants. */
public record ResultMask(Mask mask) {
  /** Of a scenario, its steps and its failure. */
  private static final Set<String> OF_SCENARIOS = Set.of("id", "status", "type", "label");

  private static final Set<String> OF_MESSAGES = Set.of(
      "id",
      "astNodeId",
      "astNodeIds",
      "hookId",
      "pickleId",
      "pickleStepId",
      "stepDefinitionIds",
      "testCaseId",
      "testCaseStartedId",
      "testRunHookStartedId",
      "testRunStartedId",
      "testStepId",
      "workerId",
      "uri",
      "status",
      "type",
      "keywordType",
      "mediaType",
      "contentEncoding",
      "language",
      "protocolVersion");

  public Map<Object, @Nullable Object> scenario(Map<?, ?> scenario) {
    Map<Object, @Nullable Object> masked = new LinkedHashMap<>();
    scenario.forEach((name, member) -> {
      Set<String> kept = Scenario.OWN_MEMBERS.contains(name)
          ? OF_SCENARIOS
          : Sections.named(name.toString()).map(ReportSection::constants).orElse(Set.of());
      masked.put(
          name,
          OF_SCENARIOS.contains(name) && member instanceof String ? member : tree(member, kept));
    });
    return masked;
  }

  /** Takes a Cucumber message. */
  public @Nullable Object message(@Nullable Object envelope) {
    return tree(envelope, OF_MESSAGES);
  }

  private @Nullable Object tree(@Nullable Object tree, Set<String> kept) {
    if (tree instanceof Map<?, ?> members) {
      boolean binary = "BASE64".equals(members.get("contentEncoding"));
      Map<Object, @Nullable Object> masked = new LinkedHashMap<>();
      members.forEach((name, member) -> masked.put(
          name,
          kept.contains(name) || (binary && name.equals("body")) ? member : tree(member, kept)));
      return masked;
    }
    if (tree instanceof List<?> items) {
      return items.stream().map(item -> tree(item, kept)).toList();
    }
    return tree instanceof String text && !ReportFolder.namesFile(text) ? mask.text(text) : tree;
  }
}
