package app.tiffin.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Breaks long lines between words, where a terminal would break them anywhere. */
public final class Wrapping {

    private static final String HANGING_INDENT = "  ";

    /** Finding the width starts a process, so it is done once, and only when something is printed. */
    private static final class Screen {
        static final int COLUMNS = Consoles.attached().isPresent()
                ? new UsageMessageSpec().autoWidth(true).width()
                : Integer.MAX_VALUE;
    }

    private Wrapping() {}

    /** A line as a command prints it: {@link Printable}, and wrapped unless it goes to a pipe or a log. */
    public static String forTerminal(String line) {
        return String.join(System.lineSeparator(), atWords(Printable.of(line), Screen.COLUMNS));
    }

    /** A word that is longer than a line stays whole, since it may be a link or a key to copy. */
    static List<String> atWords(String line, int columns) {
        if (line.length() <= columns) {
            return List.of(line);
        }
        String text = line.strip();
        String indent = line.substring(0, line.indexOf(text));
        List<String> lines = new ArrayList<>();
        StringBuilder current = new StringBuilder(indent);
        // Each word comes with the spaces before it, which keeps a table's columns in line.
        for (String word : text.split("(?<! )(?= )", -1)) {
            if (current.length() > indent.length() && current.length() + word.length() > columns) {
                lines.add(current.toString());
                current = new StringBuilder(indent + HANGING_INDENT + word.stripLeading());
            } else {
                current.append(word);
            }
        }
        lines.add(current.toString());
        return lines;
    }
}
