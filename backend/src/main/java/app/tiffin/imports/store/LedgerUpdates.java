package app.tiffin.imports.store;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountLedger;
import app.tiffin.accounts.LedgerRow;
import app.tiffin.accounts.LedgerRowId;
import app.tiffin.accounts.UpToDatePreviews;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.Link;
import app.tiffin.match.duplicates.Match;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Keeps the ledger in step with the rows of committed imports. Its methods belong inside a change of the database. */
@Singleton
public class LedgerUpdates {

    private final AccountLedger ledger;
    private final UpToDatePreviews upToDate;

    LedgerUpdates(AccountLedger ledger, UpToDatePreviews upToDate) {
        this.ledger = ledger;
        this.upToDate = upToDate;
    }

    /** Writes down what a commit confirms of these rows. */
    public void record(List<ImportRow> committed) {
        ledger.replace(List.of(), ledgerRows(committed, true));
    }

    void rowsChanged(Import owner, List<ImportRow> before, List<ImportRow> after) {
        if (owner.committedAt() != null) {
            Set<LedgerRow> old = new HashSet<>(ledgerRows(before, true));
            List<LedgerRow> current = new ArrayList<>(ledgerRows(after, owner.stands()));
            current.removeIf(old::remove);
            ledger.replace(List.copyOf(old), current);
        }
        IntStream.range(0, after.size())
                .filter(at -> before.get(at).status() != after.get(at).status())
                .mapToObj(at -> after.get(at).entry().account())
                .filter(Objects::nonNull)
                .distinct()
                .forEach(upToDate::changed);
    }

    /** An import that was cancelled or undone confirms nothing, but what it sent is there until it is deleted. */
    private static List<LedgerRow> ledgerRows(List<ImportRow> rows, boolean importStands) {
        return rows.stream()
                .flatMap(row -> linkOf(row)
                        .filter(link -> importStands || link == Link.SENT)
                        .flatMap(link -> row.asBankRow().map(bank -> ledgerRow(row, bank, link)))
                        .stream())
                .toList();
    }

    private static Optional<Link> linkOf(ImportRow row) {
        RowDetails details = row.details();
        if (row.status() == RowStatus.SENT) {
            return Optional.of(Link.SENT);
        }
        if (details.lookalike() == null) {
            return row.wasLeftOutByUser() && row.entry().account() != null
                    ? Optional.of(Link.LEFT_OUT)
                    : Optional.empty();
        }
        if (row.status() == RowStatus.POSSIBLE_DUPLICATE || !row.isLeftToMatch()) {
            return Optional.empty();
        }
        if (details.isMatchedBy(Match.Basis.SERIES)) {
            return Optional.of(Link.IN_SERIES);
        }
        if (details.isMatchedBy(Match.Basis.PARTS) && details.matchedIds().size() == 1) {
            return Optional.of(Link.PART);
        }
        boolean weak = details.isMatchedBy(Match.Basis.NEAR_DAY) || details.isMatchedBy(Match.Basis.AMOUNT);
        return Optional.of(weak ? Link.NEAR : Link.MATCHED);
    }

    private static LedgerRow ledgerRow(ImportRow row, BankRow bank, Link link) {
        List<Long> ids = link == Link.SENT
                ? List.of(requireNonNull(row.outcome().transactionId()))
                : row.details().matchedIds();
        return new LedgerRow(
                new LedgerRowId(row.id().importId(), row.line()),
                requireNonNull(row.entry().account()),
                bank.identity(),
                row.outcome().generation(),
                bank.date(),
                bank.postedDate(),
                bank.amount(),
                bank.description(),
                bank.bankId(),
                link,
                ids.isEmpty() ? null : ids.get(0),
                ids.size() > 1 ? ids.subList(1, ids.size()) : null);
    }
}
