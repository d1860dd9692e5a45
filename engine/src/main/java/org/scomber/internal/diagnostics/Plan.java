package org.scomber.internal.diagnostics;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A check, as jobs that may run side by side and a conclusion from them. */
interface Plan {
    /** Each keeps its own result, which depends on no other. */
    List<Runnable> jobs();

    /** Called once all the jobs have run. */
    Conclusion conclude();

    static Plan skipped(String why) {
        return new Plan() {
            @Override
            public List<Runnable> jobs() {
                return List.of();
            }

            @Override
            public Conclusion conclude() {
                return Conclusion.skipped(why);
            }
        };
    }

    static List<Runnable> numbered(int count, IntConsumer job) {
        return IntStream.range(0, count)
                .<Runnable>mapToObj(i -> () -> job.accept(i))
                .toList();
    }
}
