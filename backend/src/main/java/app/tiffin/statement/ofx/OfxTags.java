package app.tiffin.statement.ofx;

import app.tiffin.statement.FileLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Scans OFX for its tags. Banks mix the SGML and XML forms, so the rules are those that both keep: a tag with text is a
 * field, closed or not, and one without opens a group that lasts until it, or a group around it, is closed.
 */
final class OfxTags {

    /** Is told of the tags in order. Names are in upper case. */
    interface OfxListener {
        void open(String group);

        void field(String name, String value);

        void close(String group);
    }

    private static final Pattern ENTITY =
            Pattern.compile("&(?:(amp|lt|gt|quot|apos|nbsp)|#(\\d{1,5})|#x(\\p{XDigit}{1,4}));");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ");
    private static final String CDATA = "<![CDATA[";
    private static final int LONGEST_TAG = 300;

    private final String text;
    private final List<String> open = new ArrayList<>();
    private int at;
    private int line = 1;
    private int linesCountedTo;

    OfxTags(String text) {
        this.text = text;
    }

    void scan(OfxListener listener) {
        readValue();
        while (at < text.length()) {
            countLines();
            int end = text.indexOf('>', at);
            boolean closes = text.charAt(at + 1) == '/';
            boolean empty = text.charAt(end - 1) == '/';
            int start = at + (closes ? 2 : 1);
            String prefixed = text.substring(start, endOfName(start));
            String name = prefixed.substring(prefixed.indexOf(':') + 1).toUpperCase(Locale.ROOT);
            at = end + 1;
            String value = readValue();
            if (closes) {
                close(name, listener);
            } else if (!value.isEmpty() && !OfxStatements.isGroup(name)) {
                listener.field(name, value);
            } else if (!empty) {
                open(name, listener);
            }
        }
    }

    boolean isWithin(String group) {
        return open.contains(group);
    }

    int line() {
        return line;
    }

    /** Transactions and statements do not nest, so a second one closes the first. */
    private void open(String group, OfxListener listener) {
        if (OfxStatements.isGroup(group)) {
            close(group, listener);
        }
        open.add(group);
        if (open.size() > FileLimits.NESTING) {
            throw FileLimits.nestedTooDeep();
        }
        listener.open(group);
    }

    private void close(String group, OfxListener listener) {
        int outermost = open.lastIndexOf(group);
        while (outermost >= 0 && open.size() > outermost) {
            listener.close(open.remove(open.size() - 1));
        }
    }

    /** Reads up to the next tag. A "less than" or an ampersand that starts nothing is text. */
    private String readValue() {
        String value = "";
        for (int from = at; ; ) {
            int next = text.indexOf('<', from);
            next = next < 0 ? text.length() : next;
            if (next < text.length() && !isMarkup(next)) {
                from = next + 1;
                continue;
            }
            value = value.concat(unescaped(text.substring(at, next)));
            at = next;
            if (text.startsWith(CDATA, at)) {
                value += upTo(at + CDATA.length(), "]]>");
            } else if (text.startsWith("<!--", at) || text.startsWith("<?", at)) {
                upTo(at, text.charAt(at + 1) == '?' ? ">" : "-->");
            } else if (text.startsWith("<!", at)) {
                throw FileLimits.documentType();
            } else {
                return withinLimit(value).strip();
            }
            withinLimit(value);
            from = at;
        }
    }

    private String withinLimit(String value) {
        if (value.length() > FileLimits.FIELD_LENGTH) {
            throw FileLimits.fieldTooLong(line);
        }
        return value;
    }

    private String upTo(int start, String end) {
        int found = text.indexOf(end, start);
        at = found < 0 ? text.length() : found + end.length();
        return text.substring(start, found < 0 ? at : found);
    }

    private boolean isMarkup(int start) {
        int name = text.startsWith("</", start) ? start + 2 : start + 1;
        int end = endOfName(name);
        if (end == name || !Character.isLetter(text.charAt(name))) {
            return Stream.of(CDATA, "<!--", "<?xml", "<?OFX", "<!DOCTYPE", "<!ENTITY")
                    .anyMatch(markup -> text.regionMatches(true, start, markup, 0, markup.length()));
        }
        if (text.startsWith(">", end)) {
            return true;
        }
        return text.substring(end, Math.min(end + LONGEST_TAG, text.length()))
                .matches("(?s)(\\s+[\\w:]+=\"[^\"<>]*\")*\\s*/?>.*");
    }

    private int endOfName(int start) {
        int end = start;
        while (end < text.length() && isNameLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isNameLetter(char letter) {
        return (letter >= 'A' && letter <= 'Z')
                || (letter < 0x80 && (Character.isLetterOrDigit(letter) || "._:".indexOf(letter) >= 0));
    }

    private void countLines() {
        for (; linesCountedTo < at; linesCountedTo++) {
            line += text.charAt(linesCountedTo) == '\n' ? 1 : 0;
        }
    }

    private static String unescaped(String value) {
        return value.indexOf('&') < 0 ? value : ENTITY.matcher(value).replaceAll(OfxTags::letterOf);
    }

    private static String letterOf(MatchResult entity) {
        if (entity.group(1) != null) {
            return ENTITIES.getOrDefault(entity.group(1), "");
        }
        int code = entity.group(2) != null ? Integer.parseInt(entity.group(2)) : Integer.parseInt(entity.group(3), 16);
        return Matcher.quoteReplacement(Character.toString(code));
    }
}
