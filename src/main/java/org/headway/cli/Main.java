package org.headway.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.util.List;
import org.headway.document.InputException;
import org.headway.notice.ComputationException;
import org.headway.notice.RefusalException;
import org.headway.output.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code headway} command. */
@Command(
    name = "headway",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Release.class,
    scope = ScopeType.INHERIT,
    sortOptions = false)
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int COMPUTATION_FAILED = 3;

  private static final int MOST_PROBLEMS = 40;
  private static final List<String> COMMANDS =
      List.of(
          "run",
          "steady",
          "resistance",
          "validate",
          "design",
          "study",
          "fit",
          "example",
          "schema",
          "completion");

  /** Gives picocli the version. */
  static final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Headway " + Version.number()};
    }
  }

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        execute(
            new PrintWriter(System.out, true, Charset.defaultCharset()),
            new PrintWriter(System.err, true, Charset.defaultCharset()),
            arguments));
  }

  /** Runs one command, and returns its exit code. */
  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    // Picocli reads a command by reflection, which is slow at a cold start, so only the one named
    // is added.
    boolean named =
        arguments.length > 0
            && COMMANDS.contains(arguments[0])
            && !arguments[0].equals("completion");
    CommandLine line = new CommandLine(new Main());
    (named ? List.of(arguments[0]) : COMMANDS).forEach(name -> line.addSubcommand(command(name)));
    line.getCommandSpec()
        .usageMessage()
        .description("Speed and acceleration of fast vessels, in time.")
        .footer(
            "",
            "To begin:  headway example fpb61",
            "           headway run fpb61/full-throttle.yaml",
            "",
            "Exit codes: 0 done; 1 a requirement or a claim failed; 2 bad input; 3 the computation"
                + " failed.");
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, given) -> usageError(problem, err))
        .setExecutionExceptionHandler((problem, command, parsed) -> explain(problem, err));
    try {
      if (arguments.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println(
          "error: out of memory. Use a smaller input, or give Java more, as with"
              + " JAVA_OPTS=-Xmx2g.");
      return COMPUTATION_FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static Object command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "steady" -> new SteadyCommand();
      case "resistance" -> new ResistanceCommand();
      case "validate" -> new ValidateCommand();
      case "design" -> new DesignCommand();
      case "study" -> new StudyCommand();
      case "fit" -> new FitCommand();
      case "example" -> new ExampleCommand();
      case "schema" -> new SchemaCommand();
      default -> new CompletionCommand();
    };
  }

  private static int usageError(ParameterException problem, PrintWriter err) {
    err.println("error: " + problem.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
    err.println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int explain(Exception problem, PrintWriter err) {
    Throwable cause =
        problem instanceof UncheckedIOException && problem.getCause() != null
            ? problem.getCause()
            : problem;
    if (cause instanceof InputException input) {
      input.problems().stream()
          .limit(MOST_PROBLEMS)
          .forEach(each -> err.println("error: " + Job.printable(each)));
      if (input.problems().size() > MOST_PROBLEMS) {
        err.println("error: and " + (input.problems().size() - MOST_PROBLEMS) + " more.");
      }
      return BAD_INPUT;
    }
    if (cause instanceof RefusalException refusal) {
      err.println("error: " + refusal.key() + ": " + refusal.reason());
      return BAD_INPUT;
    }
    if (cause instanceof IOException) {
      boolean place = cause instanceof FileSystemException;
      err.println(
          "error: the results could not be written ("
              + cause.getMessage()
              + "). "
              + (place
                  ? "Give a folder that you can write to with --out."
                  : "Check the free space."));
      return place ? BAD_INPUT : COMPUTATION_FAILED;
    }
    err.println(
        cause instanceof ComputationException
            ? "error: the computation failed: " + cause.getMessage()
            : "error: this is a fault in Headway; please report it with your input. "
                + cause
                + (cause.getStackTrace().length > 0 ? " in " + cause.getStackTrace()[0] : ""));
    return COMPUTATION_FAILED;
  }
}
