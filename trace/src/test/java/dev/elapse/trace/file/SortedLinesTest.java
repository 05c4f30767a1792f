package dev.elapse.trace.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SortedLinesTest {
    @Property(tries = 50, seed = "1")
    void linesComeOutByTimeAndThenAsAdded(@ForAll List<@IntRange(max = 9) Integer> times) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Spool spool = new Spool(Spool.systemFolder())) {
            SortedLines lines = new SortedLines(spool, 200);
            IntStream.range(0, times.size()).forEach(i -> lines.add(times.get(i), "é" + i));
            lines.writeTo(out);
        }
        assertThat(out.toString(UTF_8).lines())
                .containsExactlyElementsOf(IntStream.range(0, times.size())
                        .boxed()
                        .sorted(Comparator.comparing(times::get))
                        .map(i -> "é" + i)
                        .toList());
    }
}
