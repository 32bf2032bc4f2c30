package io.github.opa4j.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "opa",
    description = "Integration tests for OpenUI5 and SAPUI5 apps.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"", "In a checkout, ./opa test runs opa4j's own tests."},
    versionProvider = Main.Version.class,
    subcommands = {
      DemoCommand.class,
      RunCommand.class,
      TryCommand.class,
      RecordCommand.class,
      QUnitCommand.class,
      ServeCommand.class,
      CaptureCommand.class,
      InitCommand.class,
      PagesCommand.class,
      StepsCommand.class,
      InspectCommand.class,
      ReportCommand.class,
      DownloadBrowserCommand.class,
    })
final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Shows the version.")
  boolean version;

  public static void main(String[] arguments) {
    // The backend logs its warnings about an app's data. One line each suits a terminal.
    System.getProperties()
        .putIfAbsent("java.util.logging.SimpleFormatter.format", "opa: %4$s: %5$s%6$s%n");
    System.exit(commandLine()
        .setOut(ConsoleText.on(System.out, "stdout"))
        .setErr(ConsoleText.on(System.err, "stderr"))
        .execute(arguments));
  }

  static CommandLine commandLine() {
    Errors errors = new Errors();
    return new CommandLine(new Main())
        // Otherwise the tag expression @smoke would name a file of arguments.
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setParameterExceptionHandler(errors)
        .setExecutionExceptionHandler(errors);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"opa4j " + Resources.version()};
    }
  }
}
