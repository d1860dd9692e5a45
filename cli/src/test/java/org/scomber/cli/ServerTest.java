package org.scomber.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.ad.kernels.Kernels;
import org.scomber.internal.input.Limits;

class ServerTest {
    private static final String SAM = "../data/sam/case.toml";
    private static final Options OPTIONS = Options.defaults().withKernels(Kernels.scalar());

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Server server = new Server(OPTIONS, Path.of(""), new PrintWriter(out), new PrintWriter(err));

    @Test
    void theManualsExchangesHappenAsShown() throws IOException {
        List<String> manual = Files.readAllLines(Path.of("../docs/protocol.md"));
        List<String> shown = marked(manual, "<-- ");

        List<String> answers = send(String.join("\n", marked(manual, "--> ")).replace("\"data/", "\"../data/"));

        assertThat(answers).hasSameSizeAs(shown).hasSizeGreaterThan(5);
        for (int i = 0; i < shown.size(); i++) {
            assertThat(answers.get(i)).matches(Pattern.quote(shown.get(i)).replace("...", "\\E.*\\Q"));
        }
    }

    static Stream<Arguments> commands() {
        String vpa = "../data/vpa/case.toml";
        return Stream.of(
                Arguments.of("fit " + SAM, Map.of("case", SAM)),
                Arguments.of("check " + SAM, Map.of("case", SAM)),
                Arguments.of("retro --peels 2 " + vpa, Map.of("case", vpa, "peels", 2.0)),
                Arguments.of("compare " + SAM + " " + SAM, Map.of("cases", List.of(SAM, SAM))),
                Arguments.of("refpoints " + vpa, Map.of("case", vpa)),
                Arguments.of("project " + vpa, Map.of("case", vpa)),
                Arguments.of(
                        "diagnose --only jitter --jitters 2 " + vpa,
                        Map.of("case", vpa, "only", List.of("jitter"), "jitters", 2)),
                Arguments.of(
                        "simulate --seed 4 --set rho_f=0.5 " + SAM,
                        Map.of("case", SAM, "seed", 4, "set", Map.of("rho_f", 0.5))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void aResultIsWhatTheCommandPrints(String command, Map<String, ?> params) throws IOException {
        StringWriter printed = new StringWriter();
        Main.run(new PrintWriter(printed), new PrintWriter(err), (command + " --json --kernels scalar").split(" "));

        assertThat(result(command.split(" ")[0], params)).isEqualTo(Json.parse(printed.toString(), "output"));
    }

    static Stream<Arguments> badMessages() {
        return Stream.of(
                Arguments.of("cut short", "{\"jsonrpc\": \"2.0\", \"id\"", -32700),
                Arguments.of("two values", "{} {}", -32700),
                Arguments.of("too deep", "[".repeat(100_000), -32700),
                Arguments.of("too long", request("fit", Map.of("case", "x".repeat(Limits.MESSAGE_BYTES))), -32700),
                Arguments.of("a number", "3", -32600),
                Arguments.of("an empty batch", "[]", -32600),
                Arguments.of("no version", "{\"id\": 1, \"method\": \"fit\"}", -32600),
                Arguments.of("an object as id", "{\"jsonrpc\": \"2.0\", \"id\": {}, \"method\": \"fit\"}", -32600),
                Arguments.of("an unknown method", request("fti", Map.of()), -32601),
                Arguments.of("serve itself", request("serve", Map.of()), -32601),
                Arguments.of("params by position", request("fit", List.of(SAM)), -32602),
                Arguments.of("no case", request("fit", Map.of()), -32602),
                Arguments.of("no case to open", request("open", Map.of()), -32602),
                Arguments.of("a missing file", request("fit", Map.of("case", "--help")), -32602),
                Arguments.of("no path at all", request("fit", Map.of("case", "a\0b")), -32602),
                Arguments.of("a list for one case", request("fit", Map.of("case", List.of(SAM))), -32602),
                Arguments.of("half a peel", request("retro", Map.of("case", SAM, "peels", 1.5)), -32602),
                Arguments.of("no threads", request("fit", Map.of("case", SAM, "threads", 0)), -32602),
                Arguments.of("unknown kernels", request("fit", Map.of("case", SAM, "kernels", "gpu")), -32602),
                Arguments.of("a handle never given", request("eval", Map.of("handle", 7, "at", Map.of())), -32001));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badMessages")
    void aBadMessageGetsAnErrorAndTheNextIsAnswered(String name, String message, int code) throws IOException {
        List<String> answers = send(message + "\n" + request("version", Map.of()));

        assertThat(answers).as(name).hasSize(2);
        assertThat(answers.get(0)).contains("\"error\":{\"code\":" + code).doesNotContain("Exception");
        assertThat(answers.get(1)).contains("\"result\":{\"version\"");
    }

    @Test
    void bytesThatAreNotUtf8AreRefused() throws IOException {
        server.serve(new ByteArrayInputStream(new byte[] {'"', (byte) 0xE9, '"'}));

        assertThat(out.toString()).contains("\"id\":null", "-32700", "not UTF-8");
    }

    @Test
    void notificationsAndBlankLinesGetNoAnswerAndABatchGetsAList() throws IOException {
        String notification = "{\"jsonrpc\": \"2.0\", \"method\": \"version\"}";
        String request = "{\"jsonrpc\": \"2.0\", \"id\": \"é\", \"method\": \"version\"}";

        List<String> answers = send("\uFEFF" + notification + "\r\n\n[" + notification + "," + request + "]\r\n");

        assertThat(answers).singleElement().asString().startsWith("[{\"jsonrpc\":\"2.0\",\"id\":\"é\",\"result\"");
    }

    @Test
    void aHandleSurvivesAnOverflowButNotItsClosing() throws IOException {
        Map<?, ?> start = (Map<?, ?>) result("open", Map.of("case", SAM)).get("start");
        Map<Object, Object> far = new LinkedHashMap<>(start);
        far.put("sigma_recruitment", 1e-300);
        Map<?, ?> fresh = result("eval", Map.of("case", SAM, "at", start));

        assertThat(send(request("eval", Map.of("handle", 1, "at", far))).get(0)).contains("-32602", "no value");
        assertThat(result("eval", Map.of("handle", 1, "at", start))).isEqualTo(fresh);
        result("close", Map.of("handle", 1));
        assertThat(result("open", Map.of("case", SAM)).get("handle")).isEqualTo(2L);
        assertThat(send(request("eval", Map.of("handle", 1, "at", start))).get(0))
                .contains("-32001");
    }

    @Test
    void aCaseNamedByItsPathIsReadAfresh(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("case.toml");
        for (String title : List.of("first", "second")) {
            Files.writeString(file, "extends = '" + Path.of(SAM).toAbsolutePath() + "'\ntitle = '" + title + "'");

            assertThat(result("check", Map.of("case", file)).get("title")).isEqualTo(title);
        }
    }

    @Test
    void filesAreWrittenWhereOutSaysAndAnInlineCaseHasItsFolder(@TempDir Path folder) throws IOException {
        result("fit", Map.of("case", Map.of("extends", "case.toml"), "folder", "../data/sam", "out", folder));

        assertThat(folder.resolve("result.json")).content().contains("A simulated gadoid");
    }

    @Test
    void itStopsWhenNobodyReadsItsAnswers(@TempDir Path folder) throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        String requests = request("version", Map.of()) + "\n" + request("fit", Map.of("case", SAM, "out", folder));

        new Server(OPTIONS, Path.of(""), new PrintWriter(closed, false, UTF_8), new PrintWriter(err))
                .serve(new ByteArrayInputStream(requests.getBytes(UTF_8)));

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theHeapStaysLevelOverTenThousandEvaluations() throws IOException {
        Object start = result("open", Map.of("case", "../data/vpa/case.toml")).get("start");
        String thousand = (request("eval", Map.of("handle", 1, "at", start)) + "\n").repeat(1000);
        send(thousand);
        long before = heapInUse();

        for (int i = 0; i < 10; i++) {
            assertThat(send(thousand)).hasSize(1000).allMatch(answer -> answer.contains("\"objective\""));
        }

        // Keeping just the text of each answer would take several times this.
        assertThat(heapInUse() - before).isLessThan(500_000);
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static List<String> marked(List<String> lines, String mark) {
        return lines.stream()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(mark.length()))
                .toList();
    }

    private static String request(String method, Object params) {
        return Json.write(Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", params));
    }

    private Map<?, ?> result(String method, Map<String, ?> params) throws IOException {
        String answer = send(request(method, params)).get(0);
        assertThat(answer).contains("\"id\":1,\"result\"");
        return (Map<?, ?>) ((Map<?, ?>) Json.parse(answer, "answer")).get("result");
    }

    private List<String> send(String lines) throws IOException {
        out.getBuffer().setLength(0);
        server.serve(new ByteArrayInputStream(lines.getBytes(UTF_8)));
        return out.toString().lines().toList();
    }
}
