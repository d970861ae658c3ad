package app.tiffin.match.duplicates;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.match.Identities;
import java.util.List;

/**
 * A row and an entry that may be one purchase. Where that is in parts, one side has several.
 *
 * @param daysLate how much later the row is than its source usually has the entry's purchases
 */
record Pair(List<BankRow> rows, List<Entry> entries, Match.Basis basis, boolean certain, long daysLate) {

    BankRow row() {
        return rows.get(0);
    }

    Entry entry() {
        return entries.get(0);
    }

    BankRow other() {
        return entry().versionFor(row());
    }

    /** Whether payee and amount agree, on days as near as a purchase's usually are. */
    boolean isAlike() {
        return basis.compareTo(Match.Basis.NEAR_DAY) <= 0 && row().daysFrom(other()) <= Dating.USUAL_DELAY;
    }

    /** Rows that differ in nothing but their day can stand in for each other. */
    boolean isEqualPurchase(Pair other) {
        return row().hasAmountOf(other.row())
                && Identities.isSameWording(row().description(), other.row().description());
    }

    Match asMatch(boolean answered) {
        Entry entry = entries.size() == 1 ? entry() : Entry.whole(entries);
        BankRow shown = entry.shown;
        String payee = requireNonNullElse(shown.name(), shown.description());
        Match.Basis why = entry.inParts ? Match.Basis.PARTS : basis;
        return new Match(entry.key, why, certain, answered, entry.whereabouts, shown.date(), shown.amount(), payee);
    }
}
