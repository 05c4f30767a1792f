package dev.elapse.whoa.machine;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The wording of messages about input. */
public final class Words {
    private static final int MAX_SHOWN = 120;

    private Words() {}

    /** Returns a question that names the closest candidate, followed by a space, or nothing if none is close. */
    public static String didYouMean(String written, Collection<String> candidates) {
        return closest(written, candidates)
                .map(name -> "Did you mean " + name + "? ")
                .orElse("");
    }

    /** Lists choices, as in {@code a, b or c}. */
    public static String oneOf(List<String> names) {
        int last = names.size() - 1;
        return last < 1 ? String.join("", names) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }

    /** Writes a number with commas between the thousands. */
    public static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Returns the candidate that the fewest slips of the hand would turn into what was written, if they are few. */
    static Optional<String> closest(String written, Collection<String> candidates) {
        String wanted = shown(written).toLowerCase(Locale.ROOT);
        Optional<String> best = Optional.empty();
        int bestDistance = 2 + wanted.length() / 4;
        for (String candidate : candidates) {
            int distance = editDistance(wanted, candidate.toLowerCase(Locale.ROOT));
            if (distance < bestDistance) {
                best = Optional.of(candidate);
                bestDistance = distance;
            }
        }
        return best;
    }

    /** Returns a constant as machine files spell it. */
    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Makes a user's text fit on a line of a message. */
    public static String shown(String text) {
        String start = text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
        return start.replace('\t', ' ').replaceAll("\\p{Cc}", "?");
    }

    /** Counts insertions, deletions, changes and swaps of neighbours. */
    private static int editDistance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
