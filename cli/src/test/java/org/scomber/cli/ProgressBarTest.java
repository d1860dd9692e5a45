package org.scomber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    /** What is shown of work that does four replicates a second. */
    private static String shown(boolean terminal, int total) {
        StringWriter text = new StringWriter();
        AtomicLong clock = new AtomicLong();
        ProgressBar bar = new ProgressBar(new PrintWriter(text, true), () -> terminal, clock::get);
        for (int done = 1; done <= total; done++) {
            clock.addAndGet(250_000_000);
            bar.report("replicates", done, total);
        }
        return text.toString();
    }

    @Test
    void aTerminalHasOneLineWithRateAndTimeLeftWhichIsWipedAtTheEnd() {
        assertThat(shown(true, 1000))
                .contains("\r[#####---------------] 250 of 1,000 replicates, 4.0/s, 3 min 8 s left")
                .doesNotContain("\n")
                .endsWith(" ".repeat(60) + "\r");
    }

    @Test
    void theFirstFewJobsGiveNoTimeLeft() {
        assertThat(shown(true, 1000)).contains("] 9 of 1,000 replicates\r", "] 10 of 1,000 replicates, 4.0/s");
    }

    @Test
    void aLogHasAFewPlainLines() {
        assertThat(shown(false, 1000).lines())
                .hasSizeBetween(5, 15)
                .startsWith("40 of 1,000 replicates, 4.0/s, 4 min 0 s left");
    }

    @Test
    void quickWorkShowsNothing() {
        assertThat(shown(true, 3)).isEmpty();
    }
}
