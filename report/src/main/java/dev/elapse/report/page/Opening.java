package dev.elapse.report.page;

import static dev.elapse.report.page.Html.element;

import java.util.ArrayList;
import java.util.List;

/**
 * What a page says first. It is plain HTML, so it also shows where scripts do not run.
 *
 * @param title the program and its arguments
 * @param subtitle where it ran
 * @param figures the few answers that stand out
 * @param sentences the same in words, a paragraph each
 * @param account preformatted text about what went wrong, or nothing
 * @param notes warnings, and what the page leaves out
 */
public record Opening(
        String title,
        String subtitle,
        List<Figure> figures,
        List<String> sentences,
        String account,
        List<String> notes) {

    /** An answer, under its question and over a line of explanation. */
    public record Figure(String label, String value, String detail) {
        private Html html() {
            return element(
                    "div",
                    "figure",
                    List.of(
                            element("div", "label", label),
                            element("div", "value", value),
                            element("div", "detail", detail)));
        }
    }

    Html html() {
        List<Html> parts = new ArrayList<>();
        parts.add(element("h1", "title", title));
        parts.add(element("p", "subtitle", subtitle));
        parts.add(element("div", "figures", figures.stream().map(Figure::html).toList()));
        sentences.forEach(sentence -> parts.add(element("p", "sentence", sentence)));
        if (!account.isEmpty()) {
            parts.add(element("pre", "account", account));
        }
        notes.forEach(note -> parts.add(element("p", "note", note)));
        return element("header", "opening", parts);
    }
}
