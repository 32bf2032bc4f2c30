package io.github.opa4j.cli;

import io.github.opa4j.SetupException;
import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.generator.GeneratorException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a bad call or set-up into one message. Only a bug in opa4j gets a stack trace. */
final class Errors implements IParameterExceptionHandler, IExecutionExceptionHandler {

  @Override
  public int handleParseException(ParameterException error, String[] arguments) {
    CommandLine command = error.getCommandLine();
    PrintWriter err = command.getErr();
    if (arguments.length == 0) {
      command.usage(err);
    } else {
      err.println("opa: " + describe(error));
      err.println("See " + command.getCommandSpec().qualifiedName() + " --help");
      LastReport.markBroken(command, List.of(arguments), describe(error));
    }
    return Exit.BAD_CALL;
  }

  private static String describe(ParameterException error) {
    String message = String.valueOf(error.getMessage()).replaceFirst("^Error: ", "");
    if (!(error instanceof UnmatchedArgumentException unmatched)) {
      return message;
    }
    if (!unmatched.isUnknownOption() && error.getCommandLine().getParent() == null) {
      message = "Unknown command: '" + unmatched.getUnmatched().get(0) + "'";
    }
    List<String> similar = unmatched.getSuggestions();
    return similar.isEmpty() ? message : message + ". Did you mean " + similar.get(0) + "?";
  }

  @Override
  public int handleExecutionException(Exception error, CommandLine command, ParseResult call) {
    PrintWriter err = command.getErr();
    if (error instanceof BadCall
        || error instanceof SetupException
        || error instanceof BackendSetupException
        || error instanceof GeneratorException) {
      err.println("opa: " + error.getMessage());
    } else if (error instanceof InvalidPathException) {
      err.println("opa: This system allows no such path. " + error.getMessage());
    } else if (error instanceof IOException || error instanceof UncheckedIOException) {
      Throwable cause = error instanceof UncheckedIOException io ? io.getCause() : error;
      err.println("opa: Cannot read or write a file: " + cause);
    } else {
      err.println("opa: This is a bug in opa4j.");
      error.printStackTrace(err);
    }
    err.flush();
    LastReport.markBroken(
        command, call.originalArgs(), Objects.toString(error.getMessage(), error.toString()));
    return Exit.BAD_CALL;
  }
}
