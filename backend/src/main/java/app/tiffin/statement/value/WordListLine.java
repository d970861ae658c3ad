package app.tiffin.statement.value;

import app.tiffin.text.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One line of a resource file: {@code label: word, word}.
 *
 * @param section the {@code [section]} above it, without the brackets
 */
public record WordListLine(String section, String label, List<String> words) {

    public static List<WordListLine> read(String resource) {
        List<WordListLine> lists = new ArrayList<>();
        String section = "";
        for (String line : Resources.text("statement/" + resource).split("\n", -1)) {
            if (line.startsWith("[")) {
                section = line.substring(1, line.indexOf(']'));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                int colon = line.indexOf(':');
                List<String> words = new ArrayList<>();
                for (String word : line.substring(colon + 1).split(",", -1)) {
                    words.add(word.strip());
                }
                lists.add(new WordListLine(section, line.substring(0, colon), words));
            }
        }
        return lists;
    }

    /** The constant that the label names: {@code value-date} is {@code VALUE_DATE}. */
    public String constantName() {
        return label.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
