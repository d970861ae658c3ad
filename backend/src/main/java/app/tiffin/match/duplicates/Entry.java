package app.tiffin.match.duplicates;

import static java.util.Comparator.comparing;

import app.tiffin.budget.Transaction;
import app.tiffin.match.ExternalId;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** One purchase that an account has had: its transaction, if there is one, and the rows that are known to be it. */
final class Entry {

    final String key;
    final Match.Whereabouts whereabouts;

    /** As the user would find it. */
    final BankRow shown;

    /** From other statements, the one that it was made from first. */
    final List<BankRow> rows = new ArrayList<>(1);

    private final boolean madeByTiffin;

    /** Whether its rows are a part of its transaction, or the sum of its transactions. */
    boolean inParts;

    Entry(String key, Match.Whereabouts whereabouts, BankRow shown, boolean madeByTiffin) {
        this.key = key;
        this.whereabouts = whereabouts;
        this.shown = shown;
        this.madeByTiffin = madeByTiffin;
    }

    static Entry of(Transaction transaction, Match.Whereabouts whereabouts) {
        return new Entry(
                EntryKeys.of(transaction.id()),
                whereabouts,
                BankRow.of(transaction),
                ExternalId.mayBeOurs(transaction));
    }

    static Entry of(String key, Match.Whereabouts whereabouts, BankRow row) {
        Entry entry = new Entry(key, whereabouts, row, true);
        entry.rows.add(row);
        return entry;
    }

    /** The purchase that these are the parts of. */
    static Entry whole(List<Entry> parts) {
        Entry first = parts.get(0);
        BigDecimal sum = parts.stream().map(part -> part.shown.amount()).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Entry(
                EntryKeys.joined(parts.stream().map(part -> part.key)),
                first.whereabouts,
                first.shown.withAmount(sum),
                false);
    }

    /** Every account of it, the bank's and the user's. */
    Stream<BankRow> versions() {
        return Stream.concat(rows.stream(), Stream.of(shown));
    }

    /** The bank's word outranks the user's, who may have changed the transaction. */
    BankRow origin() {
        return rows.isEmpty() ? shown : rows.get(0);
    }

    /** The version that is the easiest to compare with this row. */
    BankRow versionFor(BankRow row) {
        return rows.size() < 2
                ? origin()
                : Collections.max(
                        rows,
                        comparing((BankRow other) -> other.source().equals(row.source()))
                                .thenComparing(other -> other.postedDate() != null && row.postedDate() != null)
                                .thenComparing(other -> other.identity().equals(row.identity())));
    }

    /** Whether Tiffin made it, and has no record of the row that it came from. */
    boolean isOursUnrecorded() {
        return madeByTiffin && rows.isEmpty();
    }

    /** Whether a person, a sync or another program made it. */
    boolean isForeign() {
        return !madeByTiffin && rows.stream().allMatch(row -> row.sentAs() == null);
    }

    boolean isDeleted() {
        return whereabouts == Match.Whereabouts.DELETED;
    }
}
