package org.scomber.cli;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.internal.input.Limits;

/** JSON-RPC 2.0, one message a line. Requests are answered in turn, and none can end the server. */
final class Server {
    private static final String MESSAGE = "the message";

    private final Options options;
    private final Methods methods;
    private final PrintWriter out;
    private final PrintWriter err;
    /** Once nobody reads the answers, work is cancelled. */
    private volatile boolean callerGone;

    /** @param outFolder what the {@code out} of a request is relative to */
    Server(Options options, Path outFolder, PrintWriter out, PrintWriter err) {
        this.options = options.withCancellation(() -> callerGone);
        this.methods = new Methods(outFolder, err);
        this.out = out;
        this.err = err;
    }

    /** Answers until the input ends. */
    void serve(InputStream input) throws IOException {
        InputStream in = new BufferedInputStream(input);
        for (byte[] line = readLine(in); line != null; line = callerGone ? null : readLine(in)) {
            String answer = answer(line);
            if (answer != null) {
                send(answer);
            }
        }
    }

    /** A line, of which one byte more than the limit is kept at most; null at the end of the input. */
    private static byte @Nullable [] readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        if (next < 0) {
            return null;
        }
        for (; next >= 0 && next != '\n'; next = in.read()) {
            if (line.size() <= Limits.MESSAGE_BYTES) {
                line.write(next);
            }
        }
        return line.toByteArray();
    }

    private @Nullable String answer(byte[] line) {
        Object message;
        try {
            String text = decode(line);
            if (text.isBlank()) {
                return null;
            }
            message = Json.parse(text, MESSAGE);
        } catch (InputException unreadable) {
            return refusal(null, new RpcException(RpcException.PARSE_ERROR, unreadable));
        } catch (RuntimeException | Error failure) {
            return refusal(null, RpcException.of(failure));
        }
        if (!(message instanceof List<?> batch) || batch.isEmpty()) {
            return answerRequest(message);
        }
        List<String> answers = new ArrayList<>();
        for (Object request : batch) {
            String answer = answerRequest(request);
            if (answer != null) {
                answers.add(answer);
            }
        }
        return answers.isEmpty() ? null : "[" + String.join(",", answers) + "]";
    }

    private static String decode(byte[] line) {
        Limits.checkBytes(line.length, Limits.MESSAGE_BYTES, "it", MESSAGE);
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(line))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new InputException(MESSAGE, "it is not UTF-8", "Encode it as UTF-8");
        }
    }

    /** Null for a notification, which is a well-formed request without an id. */
    private @Nullable String answerRequest(@Nullable Object message) {
        Map<?, ?> request = message instanceof Map<?, ?> keys ? keys : Map.of();
        Object id = request.get("id");
        boolean validId = id == null || id instanceof String || id instanceof Number;
        if (!(validId && "2.0".equals(request.get("jsonrpc")) && request.get("method") instanceof String method)) {
            InputException fault = new InputException(
                    MESSAGE,
                    "it is not a JSON-RPC 2.0 request",
                    "Write {\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"fit\", \"params\": {...}}");
            return refusal(validId ? id : null, new RpcException(RpcException.INVALID_REQUEST, fault));
        }
        try {
            Object result = call(id, method, new Params(method, request.get("params")));
            return request.containsKey("id") ? envelope(id, "result", result) : null;
        } catch (RuntimeException | Error failure) {
            RpcException refused = RpcException.of(failure);
            if (request.containsKey("id")) {
                return refusal(id, refused);
            }
            err.println("error: " + refused.getMessage());
            return null;
        }
    }

    private Object call(@Nullable Object id, String method, Params params) {
        Options.Progress progress = params.flag("progress") ? new ProgressNotices(id) : (task, done, total) -> {};
        boolean sendsWarnings = params.flag("warnings");
        return methods.call(method, params, options.withProgress(progress), warning -> {
            if (sendsWarnings) {
                notice("warning", id, Map.of("message", warning));
            } else {
                err.println("warning: " + warning);
            }
        });
    }

    /** Sends the first and last step of each task, and between them a few a second. */
    private final class ProgressNotices implements Options.Progress {
        private static final long PAUSE_NANOS = 200_000_000L;

        private final @Nullable Object id;
        private final Map<String, Long> lastSent = new LinkedHashMap<>();

        ProgressNotices(@Nullable Object id) {
            this.id = id;
        }

        @Override
        public synchronized void report(String task, long done, long total) {
            Long last = lastSent.get(task);
            if (last == null || done == total || System.nanoTime() - last > PAUSE_NANOS) {
                lastSent.put(task, System.nanoTime());
                notice("progress", id, Methods.object("task", task, "done", done, "total", total));
            }
        }
    }

    private void notice(String method, @Nullable Object id, Map<String, ?> details) {
        Map<String, @Nullable Object> params = Methods.object("id", id);
        params.putAll(details);
        send(Json.write(Methods.object("jsonrpc", "2.0", "method", method, "params", params)));
    }

    private static String refusal(@Nullable Object id, RpcException refused) {
        return envelope(id, "error", refused.toJson());
    }

    private static String envelope(@Nullable Object id, String kind, Object content) {
        return Json.write(Methods.object("jsonrpc", "2.0", "id", id, kind, content));
    }

    private synchronized void send(String message) {
        out.print(message + "\n");
        callerGone = out.checkError(); // This also flushes.
    }
}
