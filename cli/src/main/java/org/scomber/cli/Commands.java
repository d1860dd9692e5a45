package org.scomber.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.scomber.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands, and how a command line chooses among them. */
@Command(
        name = "scomber",
        description = "Fits fisheries stock assessment models, checks them, and turns them into advice.",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Release.class,
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  scomber init sam mystock",
            "  scomber report mystock/case.toml --out results",
            "  scomber fit mystock/case.toml --json",
            "%nExit status: 0 done, 2 bad input or usage, 3 the fit did not converge, 1 anything else."
        })
final class Commands {
    static final List<String> NAMES = List.of(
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

    private Commands() {}

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"scomber " + Version.current()};
        }
    }

    /** Reads a command line and runs it, and gives the exit status. */
    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        return configured(commandLine(arguments.length == 0 ? "" : arguments[0]), out, err)
                .setParameterExceptionHandler((misuse, given) -> explainUsage(misuse, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> Main.explain(failure, err))
                .execute(arguments);
    }

    static CommandLine configured(CommandLine line, PrintWriter out, PrintWriter err) {
        return line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, Commands::path);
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
        CommandLine line = new CommandLine(new Commands());
        for (String name : NAMES.contains(named) ? List.of(named) : NAMES) {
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
        err.println("error: " + String.valueOf(misuse.getMessage()).replaceFirst("^Error: ", ""));
        if (command.getParent() == null && command.getUnmatchedArguments().isEmpty()) {
            command.usage(err);
        } else {
            UnmatchedArgumentException.printSuggestions(misuse, err);
            err.println("  See " + command.getCommandSpec().qualifiedName() + " --help.");
        }
        return Main.BAD_INPUT;
    }
}
