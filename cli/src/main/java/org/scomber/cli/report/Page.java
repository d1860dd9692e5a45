package org.scomber.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scomber.InputException;
import org.scomber.Json;
import org.scomber.Version;

/** A report as it is put together: one HTML file that needs no other, and the numbers of each figure. */
final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final int LONGEST_NAME = 60;

    private final String title;
    private final String subtitle;
    private final StringBuilder contents = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final List<Figure> figures = new ArrayList<>();
    private final Map<String, String> sheets = new LinkedHashMap<>();
    private int sections;

    Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Adds a section, unless it stays empty. If writing it fails, it says so below what it has. */
    void section(String heading, Consumer<Section> writer) {
        Section section = new Section(this);
        try {
            writer.accept(section);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            section.failure(e instanceof InputException ? String.valueOf(e.getMessage()) : "a fault in scomber: " + e);
        }
        if (!section.html().isEmpty()) {
            String id = "section-" + ++sections;
            contents.append("<a href=\"#" + id + "\">" + escape(heading) + "</a>\n");
            body.append("<section id=\"" + id + "\">\n<h2>" + escape(heading) + "</h2>\n<div class=\"blocks\">\n")
                    .append(section.html())
                    .append("</div>\n</section>\n");
        }
    }

    /** Keeps a figure for the script and its numbers for a file, and gives its HTML. */
    String place(Figure figure) {
        String file = unusedFile(figure.name());
        sheets.put(file, figure.csv());
        figures.add(figure);
        return "<figure" + (figure.isWide() ? " class=\"wide\"" : "") + ">\n<h3>" + escape(figure.title())
                + "</h3>\n<div class=\"chart\" role=\"img\" aria-label=\"" + escape(figure.title())
                + "\"></div>\n<figcaption><b>Figure " + figures.size() + ".</b> " + escape(figure.caption())
                + " <span class=\"file\">" + file + "</span></figcaption>\n</figure>\n";
    }

    Map<String, String> files() {
        Map<String, String> slots = Map.of(
                "title", escape(title),
                "subtitle", escape(subtitle),
                "version", escape(Version.current()),
                "contents", contents.toString(),
                "body", body.toString(),
                // With no "<" left in it, no text of the user's can end the script element.
                "figures", Json.write(figures).replace("<", "\\u003c"),
                "style", resource("report.css"),
                "script", resource("report.js"),
                "echarts", resource(ECHARTS));
        Map<String, String> files = new LinkedHashMap<>();
        files.put(
                "report.html",
                SLOT.matcher(resource("report.html"))
                        .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), ""))));
        files.putAll(sheets);
        return files;
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** A figure's name may hold that of a fleet or index, which may hold anything. */
    private String unusedFile(String name) {
        String plain =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
        String stem = "figures/" + plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
        String file = stem + ".csv";
        for (int copy = 2; sheets.containsKey(file); copy++) {
            file = stem + "_" + copy + ".csv";
        }
        return file;
    }

    private static String resource(String name) {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The build lacks " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
