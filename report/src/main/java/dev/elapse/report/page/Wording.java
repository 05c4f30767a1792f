package dev.elapse.report.page;

import dev.elapse.whoa.machine.Words;
import java.util.Locale;

/** Numbers and names as a page's sentences show them. */
public final class Wording {
    private Wording() {}

    /** Writes a share of 1, as in {@code 42.5%}. */
    public static String percent(double share) {
        return share > 0 && share < 0.0005 ? "under 0.1%" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    /** Writes a number of things, as in {@code 1,024 ranks}. */
    public static String counted(long count, String noun) {
        return Words.grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Cuts text from outside down to a number of characters, and shows that it did. */
    public static String shortened(String text, int mostCharacters) {
        if (text.length() <= mostCharacters) {
            return text;
        }
        boolean splitsPair = Character.isLowSurrogate(text.charAt(mostCharacters));
        return text.substring(0, splitsPair ? mostCharacters - 1 : mostCharacters) + "…";
    }
}
