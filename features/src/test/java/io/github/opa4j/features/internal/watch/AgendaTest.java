package io.github.opa4j.features.internal.watch;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.core.gherkin.Pickle;
import io.github.opa4j.features.internal.Selection;
import io.github.opa4j.support.settings.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgendaTest {
  private static final String FEATURE =
      "Feature:\nScenario: a\n* one\nScenario: b\n* two\nScenario: c\n* three:\n| 3 |\n";

  private Path file;
  private List<Pickle> all;
  private Agenda agenda;

  @BeforeEach
  void begin(@TempDir Path folder) throws IOException {
    file = folder.resolve("f.feature");
    write(FEATURE);
    agenda = new Agenda(all, all);
  }

  private void write(String text) throws IOException {
    Files.writeString(file, text);
    all = Selection.of(List.of(file.toString()), "", new Shard(1, 1)).scenarios();
  }

  private List<String> run(String failing) {
    List<Pickle> due = agenda.dueAmong(all);
    due.forEach(each -> agenda.ran(each, !each.getName().equals(failing)));
    return due.stream().map(Pickle::getName).toList();
  }

  private List<String> afterSaving(String text) throws IOException {
    write(text);
    agenda.saved(all, Set.of(file), false);
    return run("");
  }

  @Test
  void anEditCallsForItsScenarioAloneAndASaveWithoutOneForTheFile() throws IOException {
    assertThat(run("")).containsExactly("a", "b", "c");
    assertThat(afterSaving("\n\n" + FEATURE.replace("| 3 |", "| 4 |"))).containsExactly("c");
    assertThat(afterSaving(FEATURE.replace("| 3 |", "| 4 |"))).containsExactly("c", "a", "b");
  }

  @Test
  void theAppCallsForAllWithTheEditedAndTheFailedFirst() throws IOException {
    run("b");
    afterSaving(FEATURE.replace("three", "drei"));
    assertThat(agenda.failingAmong(all)).extracting(Pickle::getName).containsExactly("b");

    agenda.saved(all, Set.of(), true);

    assertThat(run("")).containsExactly("c", "b", "a");
    assertThat(agenda.failingAmong(all)).isEmpty();
  }

  @Test
  void whatWasPutOffStaysDue() throws IOException {
    agenda.ran(all.get(0), true);

    assertThat(afterSaving(FEATURE.replace("three", "drei"))).containsExactly("c", "b");
  }

  @Test
  void aScenarioThatWasNamedByItsLineIsFollowedWhenItMoves() throws IOException {
    agenda = new Agenda(all, List.of(all.get(1)));

    assertThat(run("")).containsExactly("b");
    assertThat(afterSaving("\n\n\n" + FEATURE)).containsExactly("b");
  }
}
