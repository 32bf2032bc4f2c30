package io.github.opa4j.support.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChildProcessTest {
  @Test
  void hasTheOutputAndTheExitCodeOfItsCommand() throws Exception {
    ProcessBuilder line = new ProcessBuilder(Programs.shell("echo one&& exit 7"));
    try (ChildProcess child = ChildProcess.start(line)) {
      assertThat(child.process().inputReader(UTF_8).lines()).containsExactly("one");
      assertThat(child.process().waitFor()).isEqualTo(7);
    }
  }

  @Test
  void closingEndsItsChildrenToo() throws Exception {
    List<ProcessHandle> family;
    try (ChildProcess child = ChildProcess.start(Generation.of("parent"))) {
      family = familyOnceStarted(child.process());
    }
    assertAllEnd(family);
  }

  @ParameterizedTest
  @ValueSource(strings = {"owner", "owner without a shell"})
  void nothingOutlivesAJvmThatIsKilled(String role) throws Exception {
    Process owner = Generation.of(role).start();
    List<ProcessHandle> family = familyOnceStarted(owner);
    assertThat(family).hasSizeGreaterThan(2);

    owner.toHandle().destroyForcibly();

    assertAllEnd(family);
  }

  private static List<ProcessHandle> familyOnceStarted(Process process) throws IOException {
    assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("started");
    return process.descendants().toList();
  }

  private static void assertAllEnd(List<ProcessHandle> family) {
    assertThat(family.stream().map(ProcessHandle::onExit).toList())
        .isNotEmpty()
        .allSatisfy(end -> assertThat(end).succeedsWithin(Duration.ofSeconds(30)));
  }

  /** An owner starts a parent, which starts a child. None of them ends by itself. */
  static final class Generation {
    private Generation() {}

    static ProcessBuilder of(String role) {
      ProcessBuilder java =
          new ProcessBuilder(Programs.java().toString(), Generation.class.getName(), role);
      Os.setVariable(java, "CLASSPATH", System.getProperty("java.class.path"));
      return java;
    }

    public static void main(String[] arguments) throws Exception {
      Process next = switch (arguments[0]) {
        case "owner" -> ChildProcess.start(of("parent")).process();
        case "owner without a shell" ->
          ChildProcess.besideWatchdog(of("parent")).process();
        case "parent" -> of("child").start();
        default -> null;
      };
      System.out.println(next == null ? "started" : next.inputReader(UTF_8).readLine());
      new CountDownLatch(1).await();
    }
  }
}
