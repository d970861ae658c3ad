package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Flags;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Numeral.Marker;
import app.tiffin.statement.value.Sign;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a file says outright about the direction of a single amount column: by flags, or by marks such as CR. */
final class Directions {

    /** The marks that occur, and for each flag how many more amounts are positive than negative. */
    private static final class MarkCounts {
        private final Set<Marker> markers = EnumSet.noneOf(Marker.class);
        private int outs;
        private int ins;
        private boolean flagged;

        void add(@Nullable Numeral amount, int flag) {
            if (amount != null && !amount.isZero()) {
                markers.add(amount.marker());
                int written = amount.marker() == Marker.MINUS ? -1 : 1;
                outs += flag < 0 ? written : 0;
                ins += flag > 0 ? written : 0;
                flagged |= flag != 0;
            }
        }
    }

    private final Roles roles;
    private final Flags flags;
    private final boolean flagsRule;
    private final int unmarked;
    private final boolean plusIsCredit;
    private final int usualSign;

    Directions(Table table, Roles roles, List<DatedLine> datedLines) {
        this.roles = roles;
        flags = roles.flags(table);
        MarkCounts counts = new MarkCounts();
        for (DatedLine dated : datedLines) {
            counts.add(roles.cell(dated.line(), Role.AMOUNT).numeral(), flag(dated.line()));
            // With no flags, one minus shows that the amounts are signed, so the other lines need no look.
            if (!roles.has(Role.DIRECTION) && counts.markers.contains(Marker.MINUS)) {
                break;
            }
        }
        boolean signed = counts.markers.contains(Marker.MINUS);
        flagsRule = counts.flagged && (!signed || (counts.outs > 0 && counts.ins > 0));
        // Under a header such as "Type", negative credits with no positive debit more likely mean a credit card.
        boolean kindOfCard = counts.ins < 0
                && counts.outs <= 0
                && !table.heading(roles.column(Role.DIRECTION)).namesDirection();
        usualSign = flagsRule || kindOfCard ? 0 : Integer.signum(counts.ins - counts.outs);
        plusIsCredit = !signed;
        unmarked = signed ? 0 : unmarkedDirection(counts.markers);
    }

    /** Where only credits are marked, the rest are debits, and the other way round. */
    private static int unmarkedDirection(Set<Marker> markers) {
        boolean credits = markers.contains(Marker.CREDIT) || markers.contains(Marker.PLUS);
        return (markers.contains(Marker.DEBIT) ? 1 : 0) - (credits ? 1 : 0);
    }

    /** What an amount with no mark would mean in this bank's other exports, such as a month without a credit. */
    Sign impliedSign() {
        return usualSign < 0 || unmarked < 0 ? Sign.OUT_IS_POSITIVE : Sign.OUT_IS_NEGATIVE;
    }

    /** Whether the amounts are unsigned, so that a row without a flag cannot be read. */
    boolean needFlags() {
        return flagsRule;
    }

    /**
     * What to multiply the written amount by so that money out is negative, or 0 if the file does not say. Where
     * amounts have signs of their own, flags only tell what the signs mean: a "credit" row may be a reversal.
     */
    int factor(Line line, Numeral amount) {
        if (amount.marker() == Marker.CREDIT || amount.marker() == Marker.DEBIT) {
            return 1;
        }
        if (flagsRule) {
            return flag(line);
        }
        if (usualSign != 0) {
            return usualSign;
        }
        return amount.marker() == Marker.PLUS && plusIsCredit ? 1 : unmarked;
    }

    private int flag(Line line) {
        return roles.has(Role.DIRECTION) ? flags.direction(roles.text(line, Role.DIRECTION)) : 0;
    }
}
