package app.tiffin.match.duplicates;

import app.tiffin.budget.Transaction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gathers an account's transactions and its statements' rows into one entry for each purchase. */
final class Entries {

    private final Holdings holdings;
    private final List<Entry> all = new ArrayList<>();

    private final Map<String, Entry> byKey = new HashMap<>();

    /** A decision may be older than the transaction, and so name the row. That is rare, so this is made when it is needed. */
    private @Nullable Map<String, Entry> bySentRow;

    Entries(Holdings holdings) {
        this.holdings = holdings;
        holdings.transactions().stream()
                .filter(Transaction::isBankLine)
                .forEach(transaction -> add(Entry.of(transaction, Match.Whereabouts.IN_ACCOUNT)));
        List<BankRow> unsent = new ArrayList<>();
        for (BankRow row : holdings.knownRows()) {
            madeFrom(row).ifPresentOrElse(entry -> entry.rows.add(row), () -> unsent.add(row));
        }
        joinOnTheirWay(unsent);
        addWithoutTransaction(unsent);
        unsent.stream().filter(this::stands).forEach(this::joinMatched);
        holdings.elsewhere().forEach(transaction -> add(Entry.of(transaction, Match.Whereabouts.DELETED)));
        dropSpentDecisions();
    }

    List<Entry> all() {
        return all;
    }

    /** The entry of the transaction that was made from the row, while the account holds that. */
    Optional<Entry> madeFrom(BankRow row) {
        return Optional.ofNullable(row.sentAs())
                .map(id -> byKey.get(EntryKeys.of(id)))
                .filter(entry -> !entry.isDeleted());
    }

    /** Empty unless all that the key names is there. */
    List<Entry> named(String key) {
        List<Entry> parts = EntryKeys.parts(key).stream()
                .map(this::find)
                .filter(Objects::nonNull)
                .toList();
        return parts.size() == EntryKeys.parts(key).size() ? parts : List.of();
    }

    private void add(Entry entry) {
        all.add(entry);
        byKey.put(entry.key, entry);
    }

    private @Nullable Entry find(String key) {
        Entry entry = byKey.get(key);
        return entry == null && EntryKeys.isOfARow(key) ? bySentRow().get(key) : entry;
    }

    private Map<String, Entry> bySentRow() {
        if (bySentRow == null) {
            Map<String, Entry> found = new HashMap<>();
            holdings.knownRows().forEach(row -> madeFrom(row).ifPresent(entry -> found.put(EntryKeys.of(row), entry)));
            bySentRow = found;
        }
        return bySentRow;
    }

    /** A row whose insert has had no answer yet is known by its id. */
    private void joinOnTheirWay(List<BankRow> unsent) {
        Map<String, Entry> unrecorded = new HashMap<>();
        all.stream().filter(Entry::isOursUnrecorded).forEach(entry -> unrecorded.put(entry.shown.identity(), entry));
        unsent.removeIf(row -> {
            Entry entry = row.tie().kind() == Tie.TieKind.NEW ? unrecorded.remove(row.identity()) : null;
            if (entry != null) {
                entry.rows.add(row);
                byKey.put(EntryKeys.of(row), entry);
            }
            return entry != null;
        });
    }

    private void addWithoutTransaction(List<BankRow> unsent) {
        for (BankRow row : unsent) {
            Long sentAs = row.sentAs();
            if (sentAs != null && holdings.deletedIds().contains(sentAs)) {
                add(Entry.of(EntryKeys.of(sentAs), Match.Whereabouts.DELETED, row));
            } else if (row.tie().kind() == Tie.TieKind.LEFT_OUT && stands(row)) {
                add(Entry.of(EntryKeys.of(row), Match.Whereabouts.LEFT_OUT, row));
            } else if (row.tie().kind() == Tie.TieKind.NEW
                    && holdings.coming().contains(row.statement().importId())) {
                add(Entry.of(EntryKeys.of(row), Match.Whereabouts.COMING, row));
            }
        }
    }

    /** A row that is a purchase's part, or the sum of its parts, gets an entry of its own beside theirs. */
    private void joinMatched(BankRow row) {
        String key = row.tie().kind() == Tie.TieKind.MATCHED ? row.tie().key() : null;
        List<Entry> found = key == null ? List.of() : named(key);
        if (found.size() == 1 && row.tie().basis() != Match.Basis.PARTS) {
            found.get(0).rows.add(row);
        } else if (!found.isEmpty()) {
            Entry own = Entry.whole(found);
            own.inParts = true;
            own.rows.add(row);
            all.add(own);
            found.stream().filter(part -> part.rows.isEmpty()).forEach(all::remove);
        }
    }

    /** Leaving a row out, or deleting it, counts once, and ends when the account has that row after all. */
    private void dropSpentDecisions() {
        Predicate<Entry> isDecision = entry -> entry.isDeleted() || entry.whereabouts == Match.Whereabouts.LEFT_OUT;
        if (all.stream().anyMatch(isDecision)) {
            Set<String> met = new HashSet<>();
            all.stream().filter(isDecision.negate()).flatMap(Entry::versions).forEach(row -> met.add(row.identity()));
            all.removeIf(
                    entry -> isDecision.test(entry) && !met.add(entry.origin().identity()));
        }
    }

    private boolean stands(BankRow row) {
        return holdings.standing().contains(row.statement().importId());
    }
}
