package org.scomber.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What a shell script printed, and how it ended. */
record Shell(int status, String out, String err) {
    static Shell run(Path folder, Map<String, String> environment, String script)
            throws IOException, InterruptedException {
        // From a file, because this JVM's own locale may not be able to pass the script's letters as an argument.
        Path file = Files.writeString(Files.createTempFile(folder, "script", ".sh"), script);
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder("sh", file.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("This never ended: " + script);
        }
        return new Shell(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
