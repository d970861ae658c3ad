package app.tiffin.statement.resolve;

import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Numeral.Marker;
import app.tiffin.statement.value.Sign;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one column of amounts says outright about their direction: by flags beside them, or by marks such as CR. */
public final class Directions {

    private final boolean flagsAreNamed;
    private final Set<Marker> markers = EnumSet.noneOf(Marker.class);
    private boolean flagged;

    // How many more amounts are positive than negative: of all, of those flagged as out, and of those flagged as in.
    private int positives;
    private int outs;
    private int ins;

    /** Under a header such as "Type", the flags are not named as directions. */
    public Directions(boolean flagsAreNamed) {
        this.flagsAreNamed = flagsAreNamed;
    }

    /** The flag is -1 for money out, 1 for money in, and else 0. */
    public void add(@Nullable Numeral amount, int flag) {
        if (amount != null && !amount.isZero()) {
            int written = amount.marker() == Marker.MINUS ? -1 : 1;
            markers.add(amount.marker());
            flagged |= flag != 0;
            positives += amount.signum();
            outs += flag < 0 ? written : 0;
            ins += flag > 0 ? written : 0;
        }
    }

    /** Some banks sign every figure in a column of debits, and some none. The odd one may be a reversal. */
    public int usualSign() {
        return positives < 0 ? -1 : 1;
    }

    /** Whether flags or CR and DR give the directions. */
    public boolean areStated() {
        return needFlags() || markers.contains(Marker.CREDIT) || markers.contains(Marker.DEBIT);
    }

    /** Whether no amount has a sign, a mark or a flag. */
    public boolean areMissing() {
        return !flagged && Set.of(Marker.NONE).containsAll(markers);
    }

    /** Whether the amounts are unsigned, so that one without a flag cannot be read. */
    public boolean needFlags() {
        return flagged && (!isSigned() || (outs > 0 && ins > 0));
    }

    /** What an amount with no mark would mean in this bank's other exports, such as a month without a credit. */
    public Sign impliedSign() {
        return signByFlags() < 0 || unmarked() < 0 ? Sign.OUT_IS_POSITIVE : Sign.OUT_IS_NEGATIVE;
    }

    /**
     * What to multiply the written amount by so that money out is negative, or 0 if the file does not say. Where amounts
     * have signs of their own, flags only tell what the signs mean: a "credit" row may be a reversal.
     */
    public int factor(Numeral amount, int flag) {
        if (amount.marker() == Marker.CREDIT || amount.marker() == Marker.DEBIT) {
            return 1;
        }
        if (needFlags()) {
            return flag;
        }
        if (signByFlags() != 0) {
            return signByFlags();
        }
        return amount.marker() == Marker.PLUS && !isSigned() ? 1 : unmarked();
    }

    private boolean isSigned() {
        return markers.contains(Marker.MINUS);
    }

    /** Under "Type", negative credits with no positive debit more likely mean a credit card. */
    private int signByFlags() {
        boolean kindOfCard = ins < 0 && outs <= 0 && !flagsAreNamed;
        return needFlags() || kindOfCard ? 0 : Integer.signum(ins - outs);
    }

    /** Where only credits are marked, the rest are debits, and the other way round. */
    private int unmarked() {
        boolean credits = markers.contains(Marker.CREDIT) || markers.contains(Marker.PLUS);
        return isSigned() ? 0 : (markers.contains(Marker.DEBIT) ? 1 : 0) - (credits ? 1 : 0);
    }
}
