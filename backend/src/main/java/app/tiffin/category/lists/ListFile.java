package app.tiffin.category.lists;

import app.tiffin.text.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A text resource of entries separated by commas or line ends. A line that starts with {@code #} is a comment, and
 * {@code [a heading]} says what the entries below it have in common.
 */
public final class ListFile {

    private static final String FOLDER = "category/";

    private ListFile() {}

    public static List<String> entries(String resource) {
        List<String> entries = new ArrayList<>();
        read(resource, (heading, entry) -> entries.add(entry));
        return entries;
    }

    /** Reads a resource that is a table instead: a row on each line, with {@code |} between its cells. */
    public static List<List<String>> table(String resource) {
        return Resources.text(FOLDER + resource)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line ->
                        Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
                .toList();
    }

    /** Hands each entry over after its heading, which is empty before the first. */
    public static void read(String resource, BiConsumer<String, String> reader) {
        String heading = "";
        for (String line : Resources.text(FOLDER + resource).split("\n", -1)) {
            if (line.startsWith("[")) {
                int end = line.indexOf(']');
                heading = line.substring(1, end);
                line = line.substring(end + 1);
            }
            if (!line.startsWith("#")) {
                readLine(heading, line, reader);
            }
        }
    }

    private static void readLine(String heading, String line, BiConsumer<String, String> reader) {
        for (String padded : line.split(",", -1)) {
            String entry = padded.trim();
            if (!entry.isEmpty()) {
                reader.accept(heading, entry);
            }
        }
    }
}
