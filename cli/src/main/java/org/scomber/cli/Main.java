package org.scomber.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.scomber.InputException;
import org.scomber.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The scomber command. */
@Command(
        name = "scomber",
        description = "Fits fisheries stock assessment models, checks them, and turns them into advice.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Release.class,
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  scomber init sam mystock",
            "  scomber report mystock/case.toml --out results",
            "  scomber fit mystock/case.toml --json",
            "%nExit status: 0 done, 2 bad input or usage, 3 the fit did not converge, 1 anything else."
        })
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;

    static final List<String> COMMANDS = List.of(
            "report",
            "fit",
            "eval",
            "retro",
            "diagnose",
            "compare",
            "refpoints",
            "project",
            "simulate",
            "study",
            "check",
            "import",
            "init",
            "serve");

    private Main() {}

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"scomber " + Version.current()};
        }
    }

    public static void main(String[] arguments) {
        PrintWriter err = writer(FileDescriptor.err);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> explain(failure, err));
        System.exit(run(writer(FileDescriptor.out), err, arguments));
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status;
        try {
            status = configured(commandLine(arguments.length == 0 ? "" : arguments[0]), out, err)
                    .setParameterExceptionHandler((misuse, given) -> explainUsage(misuse, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
                    .execute(arguments);
        } catch (RuntimeException | Error failure) {
            status = explain(failure, err);
        }
        if (out.checkError()) {
            err.println("error: standard output could not be written: its disk is full, or its reader has gone.");
            status = FAILED;
        }
        err.flush();
        return status;
    }

    static CommandLine configured(CommandLine line, PrintWriter out, PrintWriter err) {
        return line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, Main::path);
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException("it has a character that a path cannot have here");
        }
    }

    /** Reading a command's options takes time, so only the named one is loaded, if there is one. */
    static CommandLine commandLine(String named) {
        CommandLine line = new CommandLine(new Main());
        for (String name : COMMANDS.contains(named) ? List.of(named) : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        return line;
    }

    static Object command(String name) {
        return switch (name) {
            case "report" -> new ReportCommand();
            case "fit" -> new FitCommand();
            case "eval" -> new EvalCommand();
            case "retro" -> new RetroCommand();
            case "diagnose" -> new DiagnoseCommand();
            case "compare" -> new CompareCommand();
            case "refpoints" -> new RefpointsCommand();
            case "project" -> new ProjectCommand();
            case "simulate" -> new SimulateCommand();
            case "study" -> new StudyCommand();
            case "check" -> new CheckCommand();
            case "import" -> new ImportCommand();
            case "init" -> new InitCommand();
            case "serve" -> new ServeCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int explainUsage(ParameterException misuse, PrintWriter err) {
        CommandLine command = misuse.getCommandLine();
        err.println("error: " + misuse.getMessage().replaceFirst("^Error: ", ""));
        if (command.getParent() == null && command.getUnmatchedArguments().isEmpty()) {
            command.usage(err);
        } else {
            UnmatchedArgumentException.printSuggestions(misuse, err);
            err.println("  See " + command.getCommandSpec().qualifiedName() + " --help.");
        }
        return BAD_INPUT;
    }

    private static int explain(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException input) {
            input.faults().forEach(fault -> err.println("error: " + fault));
            return BAD_INPUT;
        }
        err.println("error: " + Failures.describe(failure));
        if (System.getenv("SCOMBER_TRACE") != null) {
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }
}
