package dev.elapse.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A kind of page: its template, and the scripts that fill it in, in the order in which they load. */
public final class Page {
    private static final List<String> SHARED_SCRIPTS = List.of("format", "elements", "chart");

    /** The curves of a sweep. */
    public static final Page SWEEP = new Page("sweep", "curves");

    /** The report of a run. */
    public static final Page RUN = new Page(
            "run",
            "path-tables",
            "rank-times",
            "matrix",
            "histogram",
            "links",
            "excerpt-view",
            "overview-view",
            "timeline-rows",
            "timeline-marks",
            "timeline-player",
            "timeline");

    /** The policy has the browser refuse any request, whatever the page holds. */
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
            """;

    private final String name;
    private final List<String> scripts;

    private Page(String name, String... parts) {
        this.name = name;
        this.scripts = Stream.of(SHARED_SCRIPTS, List.of(parts), List.of(name))
                .flatMap(List::stream)
                .toList();
    }

    /** Writes the page, and leaves the stream open. The scripts read {@code data}, a record, as JSON. */
    public void write(Opening opening, Record data, OutputStream out) throws IOException {
        StringBuilder page = new StringBuilder(HEAD);
        page.append("<title>").append(Html.text(opening.title()).markup()).append(" · Elapse</title>\n");
        page.append("<style>\n").append(resource("page.css")).append("</style>\n</head>\n<body>\n");
        page.append(opening.html().markup()).append(resource(name + ".html"));
        page.append("<script type=\"application/json\" id=\"data\">")
                .append(json(data))
                .append("</script>\n");
        page.append("<script>\n/*\nD3 is bundled under this licence:\n\n").append(resource("d3/LICENSE"));
        page.append("*/\n").append(resource("d3/d3.min.js")).append("</script>\n");
        for (String script : scripts) {
            page.append("<script>\n").append(resource(script + ".js")).append("</script>\n");
        }
        out.write(page.append("</body>\n</html>\n").toString().getBytes(UTF_8));
    }

    /** A {@code <} can stand only in a string, where its escape keeps it from ending the script element. */
    private static String json(Record data) throws IOException {
        return JSON.std
                .with(JSON.Feature.FORCE_REFLECTION_ACCESS)
                .asString(data)
                .replace("<", "\\u003c");
    }

    private static String resource(String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
