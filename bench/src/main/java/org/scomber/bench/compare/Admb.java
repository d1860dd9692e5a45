package org.scomber.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scomber.AdmbFiles;
import org.scomber.Case;

/** The ADMB peer of {@code length-cohort}, compiled with ADMB's optimised library. */
final class Admb {
    private static final Pattern OBJECTIVE = Pattern.compile("Objective function value = (\\S+)");
    private static final String NAME = "length-cohort";

    /** One whole process. */
    record Run(double seconds, double objective) {}

    private Admb() {}

    /** Fits a case in a scratch folder, from the case's starts. The program is compiled there first, untimed. */
    static Run fit(Case source, Path scratch) throws IOException, InterruptedException {
        if (!Files.exists(scratch.resolve(NAME))) {
            Files.writeString(
                    scratch.resolve(NAME + ".tpl"),
                    Files.readString(Programs.CHECKOUT.resolve("bench/peers/admb/" + NAME + ".tpl")));
            Programs.run(Programs.command("admb", "-f", NAME).directory(scratch.toFile()));
        }
        Files.writeString(scratch.resolve("case.dat"), AdmbFiles.dat(source));
        Files.writeString(scratch.resolve("case.pin"), AdmbFiles.pin(source));
        Files.deleteIfExists(scratch.resolve(NAME + ".par"));
        ProcessBuilder command =
                Programs.command(scratch.resolve(NAME), "-ind", "case.dat", "-ainp", "case.pin", "-nox", "-iprint", 0);
        double seconds = Programs.run(command.directory(scratch.toFile())).seconds();
        Matcher found = OBJECTIVE.matcher(Files.readString(scratch.resolve(NAME + ".par")));
        return new Run(seconds, found.find() ? Double.parseDouble(found.group(1)) : Double.NaN);
    }
}
