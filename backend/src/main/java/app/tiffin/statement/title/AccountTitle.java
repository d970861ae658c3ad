package app.tiffin.statement.title;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Keyword;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The account that the lines above some rows name. */
public record AccountTitle(String name, @Nullable String number) {

    private static final int LONGEST_NAME = 80;

    /**
     * Null if the lines name no account.
     *
     * @param headTable whether the table's header follows them; any title may then be the name that the holder chose
     */
    public static @Nullable AccountTitle in(List<Line> lines, boolean headTable) {
        String number = StatedNumber.in(lines);
        for (Caption caption : Caption.in(lines)) {
            String label = caption.label();
            // Between rows, a card's number is more likely that of a second card of the same account.
            if (StatedNumber.namesAccount(label) && (headTable || !Keyword.CARD.isIn(label))) {
                Heading heading = Heading.of(label);
                boolean isLabel =
                        heading.exact() && Cells.hasLetter(caption.value().text());
                String name = isLabel ? caption.value().text() : heading.exact() ? "" : label;
                if (number != null || (headTable && !name.isEmpty())) {
                    return named(name, number);
                }
            }
        }
        Line last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
        return headTable && last != null && mayBeName(last)
                ? named(last.filled().get(0), number)
                : null;
    }

    /** The same for each title of one account. */
    public String key() {
        return number != null ? number : name.toLowerCase(Locale.ROOT);
    }

    private static AccountTitle named(String name, @Nullable String number) {
        String shown = number == null || StatedNumber.within(name) != null ? name : (name + " " + number).strip();
        return new AccountTitle(Cells.shortened(shown, LONGEST_NAME), number);
    }

    private static boolean mayBeName(Line line) {
        String text = line.text();
        return line.filled().size() == 1
                && Cells.isWordy(text)
                && !Keyword.SUBHEADING.isIn(text)
                && Collections.disjoint(Cue.within(text), Set.of(Cue.PENDING_TITLE, Cue.BALANCE, Cue.TOTAL))
                && Dates.within(text).isEmpty()
                && Arrays.stream(text.split("\\P{L}+", -1)).noneMatch(word -> Dates.month(word) != null);
    }
}
