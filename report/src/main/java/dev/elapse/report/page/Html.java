package dev.elapse.report.page;

import java.util.List;

/** A piece of markup, in which all text has been escaped. */
public final class Html {
    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** Returns markup that shows exactly this text. */
    public static Html text(String text) {
        return new Html(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    }

    /** Returns an element that holds text. The tag and the class are ours, never a user's. */
    public static Html element(String tag, String styleClass, String text) {
        return element(tag, styleClass, List.of(text(text)));
    }

    /** Returns an element that holds others. */
    public static Html element(String tag, String styleClass, List<Html> children) {
        StringBuilder markup = new StringBuilder("<" + tag + " class=\"" + styleClass + "\">");
        children.forEach(child -> markup.append(child.markup));
        return new Html(markup + "</" + tag + ">\n");
    }

    String markup() {
        return markup;
    }
}
