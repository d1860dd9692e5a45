package org.scomber.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.scomber.Options;
import picocli.CommandLine.Command;

@Command(
        description = {
            "Answer another program's requests, as JSON-RPC 2.0 on standard input and output.",
            "Each command is a method, and there is one message a line. A request's \"out\" is relative to --out."
        },
        footer = "  echo '{\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"fit\", \"params\": {\"case\":"
                + " \"case.toml\"}}' | scomber serve")
final class ServeCommand extends BaseCommand {
    @Override
    Outcome run(Options options) {
        try {
            new Server(options, Objects.requireNonNullElse(out, Path.of("")), stdout(), err()).serve(System.in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Outcome(Outcome.Nothing.TO_SHOW, () -> "", null, List.of(), List.of());
    }
}
