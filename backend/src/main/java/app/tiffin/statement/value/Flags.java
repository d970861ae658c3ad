package app.tiffin.statement.value;

import java.util.Collection;
import java.util.Set;

/** Reads the flags of one direction column, such as D and C, Af and Bij, or debit and credit. */
public final class Flags {

    private final String outLetters;
    private final String inLetters;

    private Flags(String outLetters, String inLetters) {
        this.outLetters = outLetters;
        this.inLetters = inLetters;
    }

    /** A letter's meaning depends on the other letter in the column: D is debit beside C, but deposit beside W. */
    public static Flags among(Collection<String> cells) {
        boolean withdrawals = cells.stream().anyMatch(cell -> cell.equalsIgnoreCase("w"));
        return withdrawals ? new Flags("w", "d") : new Flags("dstдχ", "ckhjкπ");
    }

    /** Whether the flag can be trusted in a column that has no header and never holds the opposite flag. */
    public static boolean standsAlone(String cell) {
        return cell.length() > 1 || cell.equalsIgnoreCase("d") || cell.equalsIgnoreCase("s");
    }

    /** -1 for money out, 1 for money in, 0 for anything else. */
    public int direction(String cell) {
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
