package org.scomber.bench.compare;

import java.io.IOException;
import java.nio.file.Path;
import org.scomber.bench.compare.Programs.Output;

/** The TMB peer. */
final class Tmb {
    private static final String INSTALL = """
        The comparison needs R with TMB. On Debian or Ubuntu:
          apt-get install --no-install-recommends r-base-dev r-cran-tmb r-cran-rcppeigen r-cran-jsonlite r-cran-rcpptoml
        Elsewhere, install R and a C++ compiler, and then in R:
          install.packages(c("TMB", "RcppEigen", "jsonlite", "RcppTOML"))\
        """;
    private static final Path PEERS = Programs.CHECKOUT.resolve("bench/peers");

    private Tmb() {}

    /** The versions of TMB, R and R's BLAS. If something is missing, the exception says what to install. */
    static String versions() throws IOException, InterruptedException {
        String script = "for (p in c('RcppEigen', 'jsonlite', 'RcppTOML')) packageVersion(p); "
                + "cat('TMB ', format(packageVersion('TMB')), ', R ', format(getRversion()), ' with ', "
                + "basename(extSoftVersion()[['BLAS']]), sep = '')";
        try {
            return Programs.run(Programs.command("Rscript", "-e", script)).text();
        } catch (IOException missing) {
            throw new IOException(INSTALL, missing);
        }
    }

    /** A warm fit and some replicates. The first call for a family also compiles its template, untimed. */
    static Output time(Path file, Path starts) throws IOException, InterruptedException {
        return Programs.run(
                Programs.command(PEERS.resolve("tmb/run"), "time", file, "--starts", starts, "--replicates", 200));
    }

    /** The whole process. */
    static Output fit(Path file, Path starts) throws IOException, InterruptedException {
        return Programs.run(Programs.command(PEERS.resolve("tmb/run"), "fit", file, "--starts", starts));
    }

    static Output example(String name, Path folder, int repeats) throws IOException, InterruptedException {
        return Programs.run(Programs.command(PEERS.resolve("examples/run"), name, folder, repeats));
    }
}
