package dev.elapse.bench.jdk;

import static dev.elapse.bench.jdk.Entry.fixed;
import static dev.elapse.bench.jdk.Entry.scaled;

import dev.elapse.appsim.runtime.Sizes;
import dev.elapse.bench.jdk.Entry.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Strings, and numbers as text. */
final class TextEntries {
    private static final int SMALL = 24;
    private static final int LARGE = 4096;
    private static final int NUMBERS = 1 << 12;

    private TextEntries() {}

    static List<Entry> all() {
        StringBuilder builder = new StringBuilder();
        return List.of(
                onText("text.concat", text -> "<" + text + ">"),
                onText("text.copy", text -> text.substring(1)),
                onText("text.build", text -> text.toUpperCase(Locale.ROOT)),
                onText("text.search", text -> text.contains("e.")),
                onText("text.regex", text -> text.replaceAll(" +", "_")),
                onText("text.append", text -> emptied(builder).append(text)),
                scaled("text.compare", SMALL, LARGE, length -> {
                    String first = Data.text(length);
                    String second = Data.text(length);
                    return new Sample(Sizes.of(first), (_, sink) -> sink.consume(first.equals(second)));
                }),
                scaled("text.split", 2, 512, words -> {
                    String text = Data.text(8 * words - 1);
                    return new Sample(words, (_, sink) -> sink.consume(text.split(" ", -1)));
                }),
                scaled("text.format", 2, 16, count -> {
                    String format = "%d %.3f ".repeat(count / 2);
                    Object[] values = new Object[count];
                    Arrays.setAll(values, i -> i % 2 == 0 ? (Object) Data.integer(i) : (Object) Data.fraction(i));
                    return new Sample(count, (_, sink) -> sink.consume(String.format(Locale.ROOT, format, values)));
                }),
                fixed("text.append.char", (turn, _) -> (turn % LARGE == 0 ? emptied(builder) : builder).append('x')),
                fixed("text.int", (turn, sink) -> sink.consume(Integer.toString(Data.integer(turn) >>> 12))),
                fixed("text.double", (turn, sink) -> sink.consume(Double.toString(Data.fraction(turn)))),
                fixed("text.parse.int", NUMBERS, _ -> {
                    String[] texts = numbers(i -> Integer.toString(Data.integer(i) >>> 12));
                    return new Sample(0, (turn, sink) -> sink.consume(Integer.parseInt(texts[turn & (NUMBERS - 1)])));
                }),
                fixed("text.parse.double", NUMBERS, _ -> {
                    String[] texts = numbers(i -> Float.toString((float) Data.fraction(i)));
                    return new Sample(0, (turn, sink) -> sink.consume(Double.parseDouble(texts[turn & (NUMBERS - 1)])));
                }),
                fixed("text.token", LARGE, TextEntries::tokens));
    }

    private static Entry onText(String name, Function<String, Object> work) {
        return scaled(name, SMALL, LARGE, length -> {
            String text = Data.text(length);
            return new Sample(Sizes.of(text), (_, sink) -> sink.consume(work.apply(text)));
        });
    }

    private static StringBuilder emptied(StringBuilder builder) {
        builder.setLength(0);
        return builder;
    }

    private static String[] numbers(IntFunction<String> text) {
        String[] texts = new String[NUMBERS];
        Arrays.setAll(texts, text);
        return texts;
    }

    private static Sample tokens(int length) {
        String text = Data.text(length);
        StringTokenizer[] words = {new StringTokenizer(text)};
        return new Sample(0, (_, sink) -> {
            if (!words[0].hasMoreTokens()) {
                words[0] = new StringTokenizer(text);
            }
            sink.consume(words[0].nextToken());
        });
    }
}
