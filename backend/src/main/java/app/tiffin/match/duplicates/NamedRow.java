package app.tiffin.match.duplicates;

import app.tiffin.budget.Transaction;
import app.tiffin.category.Merchant;
import app.tiffin.match.Identities;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row with its merchants, which are costly to find and so are found only for rows that may match. */
final class NamedRow {

    private static final int SHORTEST_CUT_TEXT = 12;

    private final BankRow row;
    private final MerchantCache merchants;
    private @Nullable List<Merchant> names;
    private long daysToNextEqual = Long.MAX_VALUE;

    NamedRow(BankRow row, MerchantCache merchants) {
        this.row = row;
        this.merchants = merchants;
    }

    BankRow row() {
        return row;
    }

    List<Merchant> names() {
        if (names == null) {
            names = merchants.of(row.description(), row.name());
        }
        return names;
    }

    boolean isLike(Candidate candidate) {
        return MerchantCache.areAlike(names(), candidate.names())
                || isCutShort(row.description(), candidate.description());
    }

    /** Some formats keep only the start of the bank's text, which may end in the middle of the name. */
    private static boolean isCutShort(String one, @Nullable String other) {
        if (other == null) {
            return false;
        }
        int shorter = Math.min(one.length(), other.length());
        return shorter >= SHORTEST_CUT_TEXT && one.regionMatches(true, 0, other, 0, shorter);
    }

    boolean hasWordingOf(Candidate candidate) {
        String description = candidate.description();
        return description != null && Identities.isSameWording(row.description(), description);
    }

    /** False if the user has said that the two are different. */
    boolean mayBe(Candidate candidate) {
        Transaction transaction = candidate.transaction();
        return transaction == null || !Objects.equals(row.differsFrom(), transaction.id());
    }

    /** Whether this payee and amount are also on another day near by, in the file or in the account. */
    boolean repeatsWith(Candidate candidate) {
        return Math.min(daysToNextEqual, candidate.daysToNextEqual()) <= Repeats.MOST_DAYS_APART;
    }

    /** Whether they are on any other day at all. */
    boolean recursWith(Candidate candidate) {
        return Math.min(daysToNextEqual, candidate.daysToNextEqual()) < Long.MAX_VALUE;
    }

    void noteEqualAt(long daysAway) {
        daysToNextEqual = Math.min(daysToNextEqual, daysAway);
    }
}
