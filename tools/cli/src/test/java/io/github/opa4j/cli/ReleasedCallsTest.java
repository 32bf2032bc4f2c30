package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.support.settings.Key;
import io.github.opa4j.support.settings.SettingValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** Scripts that were written for a release: its commands, options, settings and exit codes. */
class ReleasedCallsTest {
  @Test
  void eachOptionIsStillTakenAndNoMoreAreRequired() throws IOException {
    CommandLine opa = Main.commandLine();
    List<String> present = new ArrayList<>(arguments("opa", opa));
    opa.getSubcommands().forEach((name, command) -> present.addAll(arguments(name, command)));
    List<String> released = Released.lines("options.txt");

    assertThat(released)
        .filteredOn(
            line -> !present.contains(line) && !present.contains(line.replace(" required", "")))
        .isEmpty();
    assertThat(present)
        .filteredOn(line -> line.endsWith(" required"))
        .filteredOn(line -> released.contains(line.replaceFirst(" .*", " --help 0")))
        .isSubsetOf(released);
  }

  private static List<String> arguments(String name, CommandLine command) {
    return Stream.concat(
            command.getCommandSpec().options().stream()
                .flatMap(option -> Stream.of(option.names()).map(each -> each + shape(option))),
            command.getCommandSpec().positionalParameters().stream()
                .map(argument -> "@" + argument.index().min() + shape(argument)))
        .map(line -> name + " " + line)
        .toList();
  }

  private static String shape(ArgSpec argument) {
    return " " + argument.arity() + (argument.required() ? " required" : "");
  }

  @Test
  void eachSettingKeepsItsVariableItsDefaultAndItsValues() throws IOException {
    SettingValues defaults = SettingValues.defaults();

    assertThat(Released.lines("settings.txt")).isNotEmpty().allSatisfy(line -> {
      String[] cells = line.split(" *\\| *", -1);
      assertThat(defaults.keys())
          .filteredOn(key -> key.name().equals(cells[0]))
          .extracting(Key::variable)
          .containsExactly(cells[1]);
      assertThat(defaults.get(cells[0]).orElse("")).isEqualTo(cells[2]);
      for (String value : cells[3].split(", ", -1)) {
        assertThat(defaults.with(cells[0], value, "here").get(cells[0])).hasValue(value);
      }
    });
  }

  @Test
  void eachCallKeepsItsExitCode(@TempDir Path out) throws IOException {
    List<String> calls = Released.lines("exit-codes.txt");

    assertThat(calls).isNotEmpty().allSatisfy(line -> {
      Path empty = out.resolve("call-" + calls.indexOf(line));
      Call call = Call.opa(Stream.of(line.split(" ", -1))
          .skip(1)
          .map(word -> word.equals("OUT") ? empty : word)
          .toArray());
      assertThat(line).as(call.err()).startsWith(call.exit() + " ");
    });
  }
}
