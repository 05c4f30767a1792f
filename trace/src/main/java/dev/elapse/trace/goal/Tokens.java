package dev.elapse.trace.goal;

import dev.elapse.core.InputException;
import dev.elapse.whoa.machine.Words;

/** The words, numbers and signs of a GOAL file, one at a time, without its comments. */
final class Tokens {
    static final String END_OF_LINE = "\n";
    static final String END_OF_FILE = "";

    private final String fileName;
    private final String text;
    private int at;
    private int line = 1;
    private String token = END_OF_FILE;

    Tokens(String fileName, String text) {
        this.fileName = fileName;
        this.text = text;
        advance();
    }

    String peek() {
        return token;
    }

    int line() {
        return line;
    }

    /** Moves past a keyword or sign, if it comes next. */
    boolean skip(String expected) {
        boolean found = token.equalsIgnoreCase(expected);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String expected) {
        if (!skip(expected)) {
            throw unexpected("\"" + expected + "\"");
        }
    }

    String word(String wanted) {
        String word = token;
        if (word.isEmpty() || !Character.isLetter(word.charAt(0))) {
            throw unexpected(wanted);
        }
        advance();
        return word;
    }

    long number(String what, long least, long most) {
        if (token.isEmpty() || !isDigit(token.charAt(token.length() - 1)) || Character.isLetter(token.charAt(0))) {
            throw unexpected(what);
        }
        try {
            long number = Long.parseLong(token);
            if (number >= least && number <= most) {
                advance();
                return number;
            }
        } catch (NumberFormatException _) {
            // It has a fraction, or too many digits.
        }
        throw mistake(
                line,
                what + " must be a whole number from " + Words.grouped(least) + " to " + Words.grouped(most) + ", not "
                        + Words.shown(token) + ".");
    }

    InputException unexpected(String wanted) {
        String found = switch (token) {
            case END_OF_LINE -> "the line ends";
            case END_OF_FILE -> "the file ends";
            default -> "there is \"" + Words.shown(token) + "\"";
        };
        return mistake(line, "expected " + wanted + ", but " + found + ".");
    }

    InputException mistake(int where, String problem) {
        return new InputException(fileName + ", line " + where + ": " + problem);
    }

    private void advance() {
        line += token.equals(END_OF_LINE) ? 1 : 0;
        skipBlanks();
        int start = at;
        if (at < text.length()) {
            char first = text.charAt(at++);
            if (Character.isLetter(first)) {
                while (Character.isLetterOrDigit(ahead(0)) || ahead(0) == '_') {
                    at++;
                }
            } else if (isDigit(first) || first == '-') {
                while (isDigit(ahead(0)) || ((ahead(0) == '.' || ahead(0) == ',') && isDigit(ahead(1)))) {
                    at++;
                }
            }
        }
        token = text.substring(start, at);
    }

    private void skipBlanks() {
        while (true) {
            if (ahead(0) == '\t' || Character.isSpaceChar(ahead(0))) {
                at++;
            } else if (text.startsWith("//", at)) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw mistake(line, "this comment is never closed by */.");
                }
                for (; at < end + 2; at++) {
                    line += text.charAt(at) == '\n' ? 1 : 0;
                }
            } else {
                return;
            }
        }
    }

    private char ahead(int distance) {
        return at + distance < text.length() ? text.charAt(at + distance) : 0;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
