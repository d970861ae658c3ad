package app.tiffin.category.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A text resource of entries parted by commas or line ends. A line that starts with {@code #} is a comment, and
 * {@code [a heading]} says what the entries below it have in common.
 */
public final class ListFile {

    private static final String FOLDER = "/app/tiffin/category/";

    private ListFile() {}

    public static List<String> entries(String resource) {
        List<String> entries = new ArrayList<>();
        read(resource, (heading, entry) -> entries.add(entry));
        return entries;
    }

    /** Reads a resource that is a table instead: a row on each line, with {@code |} between its cells. */
    public static List<List<String>> table(String resource) {
        return text(resource)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line ->
                        Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
                .toList();
    }

    /** Hands each entry over after its heading, which is empty before the first. */
    public static void read(String resource, BiConsumer<String, String> reader) {
        String heading = "";
        for (String line : text(resource).split("\n", -1)) {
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

    private static String text(String resource) {
        try (InputStream bytes = ListFile.class.getResourceAsStream(FOLDER + resource)) {
            if (bytes == null) {
                throw new IllegalStateException("This build lacks the resource " + FOLDER + resource);
            }
            return new String(bytes.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
