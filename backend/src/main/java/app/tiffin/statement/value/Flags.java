package app.tiffin.statement.value;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the flags of one direction column, such as D and C, Af and Bij, or debit and credit. */
public final class Flags {

    private final String outLetters;
    private final String inLetters;

    /** What an empty cell means. */
    private final int blank;

    private Flags(String outLetters, String inLetters, int blank) {
        this.outLetters = outLetters;
        this.inLetters = inLetters;
        this.blank = blank;
    }

    /** A flag's meaning depends on the others in the column: D is debit beside C but deposit beside W, and nothing is debit beside CR. */
    public static Flags among(Collection<String> cells) {
        Set<String> flags =
                cells.stream().filter(cell -> !cell.isEmpty()).map(Letters::key).collect(Collectors.toSet());
        int blank = flags.equals(Set.of("cr")) ? -1 : flags.equals(Set.of("dr")) ? 1 : 0;
        return flags.contains("w") ? new Flags("w", "d", 0) : new Flags("dstдχ", "ckhjкπ", blank);
    }

    /** Whether the flag can be trusted in a column that has no header and never holds the opposite flag. */
    public static boolean standsAlone(String cell) {
        return cell.length() > 1 || cell.equalsIgnoreCase("d") || cell.equalsIgnoreCase("s");
    }

    /** -1 for money out, 1 for money in, 0 for anything else. */
    public int direction(String cell) {
        if (cell.isEmpty()) {
            return blank;
        }
        if (cell.length() == 1 && !Letters.isUnspaced(cell.charAt(0))) {
            char flag = Character.toLowerCase(cell.charAt(0));
            if (flag == '-' || outLetters.indexOf(flag) >= 0) {
                return -1;
            }
            return flag == '+' || inLetters.indexOf(flag) >= 0 ? 1 : 0;
        }
        Set<Cue> cues = Cells.hasDigit(cell) ? Set.of() : Cue.of(cell);
        return (cues.contains(Cue.IN) ? 1 : 0) - (cues.contains(Cue.OUT) ? 1 : 0);
    }

    /** Whether the text is nothing but a word such as "debit". */
    public static boolean isFlag(String text) {
        Set<Cue> cues = Cells.hasDigit(text) ? Set.of() : Cue.of(text);
        return cues.contains(Cue.IN) || cues.contains(Cue.OUT);
    }
}
