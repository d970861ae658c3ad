package app.tiffin.statement.mt940;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.FileLimits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One field of a message, such as {@code :61:}, with its lines.
 *
 * @param tag {@link #END} for the dash that ends a message
 */
record SwiftField(int line, String tag, List<String> lines) {

    static final String END = "-";

    /** Only the known tags count, since a text's line may well begin with {@code :12:}, the rest of a time. */
    private static final Pattern TAG = Pattern.compile(
            "[\\s\\p{Cntrl}]*(?::(2[01]|25P?|28[CD]?|6[02][FM]?|6[145]|86|13D|34F|90[CD]|NS):|-(?:}.*|XXX|[\\s\\p{Cntrl}]*)$)");

    /** Hands on each field of the text. An envelope around the messages ends up in fields that nobody reads. */
    static void scan(String text, Consumer<SwiftField> reader) {
        // German banks once wrote two at signs for a line break.
        Iterator<String> lines =
                (text.contains("@@:") ? text.replace("@@", "\n") : text).lines().iterator();
        Matcher tag = TAG.matcher("");
        SwiftField field = new SwiftField(1, END, new ArrayList<>());
        int length = 0;
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (tag.reset(line).lookingAt()) {
                reader.accept(field);
                field = new SwiftField(number, requireNonNullElse(tag.group(1), END), new ArrayList<>(2));
                line = line.substring(tag.end());
                length = 0;
            }
            length += line.length() + 1;
            if (length > FileLimits.FIELD_LENGTH) {
                throw FileLimits.fieldTooLong(field.line);
            }
            field.lines.add(line);
        }
        reader.accept(field);
    }

    String firstLine() {
        return lines.get(0).strip();
    }
}
