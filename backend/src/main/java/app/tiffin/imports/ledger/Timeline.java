package app.tiffin.imports.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.budget.Account;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.Holdings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** Some days of one account: its statements, their rows, and its transactions as they are now. It serves one thread. */
public final class Timeline {

    /** The rows this near to a file's can be matched with them, so what became of their transactions must be known. */
    private static final int DAYS_NEAR = DuplicateMatcher.LONGEST_DELAY + DuplicateMatcher.USUAL_DELAY;

    private final Account account;
    private final Span days;
    private final Ledger ledger;
    private final BudgetListing listing;
    private final LunchMoney lunchMoney;
    private final List<AccountStatement> statements;
    private final List<DisplacedTransaction> displaced;
    private final Map<UUID, List<LedgerRow>> rowsByImport = new HashMap<>();

    Timeline(
            Account account,
            Span days,
            Ledger ledger,
            BudgetListing listing,
            List<DisplacedTransaction> displaced,
            LunchMoney lunchMoney) {
        this.account = account;
        this.days = days;
        this.ledger = ledger;
        this.listing = listing;
        this.displaced = displaced;
        this.lunchMoney = lunchMoney;
        this.statements = ledger.statementsAround(lunchMoney.budget().id(), account.ref(), days);
    }

    /** In the order in which they were planned. */
    public List<AccountStatement> statements() {
        return statements;
    }

    public List<Transaction> listed() {
        return listing.of(account.ref(), days);
    }

    public Instant listedAt() {
        return listing.takenAt();
    }

    /** By id: the account's transactions, with those of these days' rows wherever they are now dated. */
    public Map<Long, Transaction> transactionsFor(Span audited) {
        List<LedgerRow> known = statements.stream()
                .filter(each -> each.standing() != AccountStatement.Standing.PLANNED)
                .flatMap(each -> rowsOf(each).stream())
                .toList();
        Map<Long, Transaction> present = present(days, known, audited, List.of());
        // One of Tiffin's that the user has moved here from far away stands for its row there.
        Set<Long> ofRows = known.stream().flatMap(LedgerRow::transactionIds).collect(toSet());
        List<Long> strangers = present.values().stream()
                .filter(each -> !ofRows.contains(each.id()) && ExternalId.mayBeOurs(each))
                .map(Transaction::id)
                .toList();
        ledger.sentByAStandingImport(strangers, account.ref()).forEach(present::remove);
        return present;
    }

    public List<LedgerRow> rowsOf(AccountStatement statement) {
        return rowsByImport.computeIfAbsent(statement.importId(), first -> ledger.rowsOf(statement, days));
    }

    /** To be called when the statement's rows have changed. */
    void reread(AccountStatement statement) {
        rowsByImport.remove(statement.importId());
    }

    /**
     * All that these rows of one statement are to be matched with.
     *
     * @param coming the imports that will be sent before it
     */
    public Holdings holdingsFor(AccountStatement own, List<BankRow> rows, Set<UUID> coming) {
        Span ofRows = rows.isEmpty()
                ? own.facts().period()
                : Span.ofDays(rows.stream().map(BankRow::date));
        Span around = ledger.daysAround(own, ofRows);
        Set<Integer> lines = rows.stream().map(BankRow::line).collect(toSet());
        Set<UUID> standing = new HashSet<>(coming);
        standing.add(own.importId());
        List<LedgerRow> known = new ArrayList<>();
        for (AccountStatement each : statements) {
            if (each.standing() == AccountStatement.Standing.IMPORTED) {
                standing.add(each.importId());
            }
            boolean counts = each.standing() != AccountStatement.Standing.PLANNED || standing.contains(each.importId());
            if (counts && each.facts().period().widenedBy(Ledger.DAYS_AROUND).overlaps(around)) {
                rowsOf(each).stream()
                        .filter(row -> around.covers(row.bank().date()))
                        .forEach(known::add);
            }
        }
        Span near = own.sameFile().isEmpty() ? ofRows.widenedBy(DAYS_NEAR) : around;
        Map<Long, Transaction> present = present(around, known, near, rows);
        Set<Long> deleted = deletedByUser(known, near, present);
        List<Transaction> elsewhere = findDisplaced(rows, around, present, deleted);
        Predicate<LedgerRow> isOwn = row -> row.bank().statement().importId().equals(own.importId());
        known.removeIf(isOwn.and(row -> lines.contains(row.bank().line())));
        return new Holdings(
                account.currency(),
                List.copyOf(present.values()),
                known.stream().map(LedgerRow::bank).toList(),
                standing,
                coming,
                Set.copyOf(own.sameFile()),
                deleted,
                elsewhere,
                known.stream()
                        .filter(isOwn.and(row -> row.status() == RowStatus.POSSIBLE_DUPLICATE))
                        .map(row -> requireNonNull(row.pair()).key())
                        .collect(toSet()));
    }

    /** The listing, with what Tiffin has sent and deleted since, and with the near rows' transactions wherever they are now dated. */
    private Map<Long, Transaction> present(Span around, List<LedgerRow> known, Span near, List<BankRow> own) {
        Map<Long, Transaction> present = new LinkedHashMap<>();
        listing.of(account.ref(), around).forEach(each -> present.put(each.id(), each));
        Set<Long> linked =
                own.stream().flatMap(row -> row.tie().transactionIds().stream()).collect(toCollection(HashSet::new));
        Set<Long> undone = new HashSet<>();
        for (LedgerRow row : known) {
            row.sentSince(listing.takenAt(), account.currency())
                    .ifPresent(made -> present.putIfAbsent(made.id(), made));
            if (row.status() == RowStatus.UNDONE) {
                undone.add(row.delivery().transactionId());
            } else if (near.covers(row.bank().date())) {
                row.transactionIds().forEach(linked::add);
            }
        }
        linked.removeIf(id -> present.containsKey(id) || undone.contains(id));
        listing.find(linked, lunchMoney).stream()
                .filter(found -> account.ref().equals(found.account()))
                .forEach(found -> present.put(found.transaction().id(), found.transaction()));
        undone.forEach(present::remove);
        return present;
    }

    /** Deleting all of the several transactions that an import sent is no word on any one of them: the user is starting over. */
    private Set<Long> deletedByUser(List<LedgerRow> known, Span near, Map<Long, Transaction> present) {
        Set<Long> deleted = new HashSet<>();
        Map<UUID, List<LedgerRow>> sentByImport = known.stream()
                .filter(row ->
                        row.bank().sentAs() != null && near.covers(row.bank().date()))
                .collect(groupingBy(row -> row.bank().statement().importId()));
        for (AccountStatement statement : statements) {
            List<Long> sent = sentByImport.getOrDefault(statement.importId(), List.of()).stream()
                    .map(row -> row.bank().sentAs())
                    .toList();
            List<Long> gone =
                    sent.stream().filter(id -> !present.containsKey(id)).toList();
            if (!gone.isEmpty()
                    && statement.standing() == AccountStatement.Standing.IMPORTED
                    && (gone.size() < sent.size() || !isWiped(statement))) {
                deleted.addAll(gone);
            }
        }
        return deleted;
    }

    private boolean isWiped(AccountStatement statement) {
        Set<Long> made = ledger.transactionsMadeBy(statement);
        return made.size() > 1 && listing.find(made, lunchMoney).isEmpty();
    }

    /** Adds to {@code present} those that are in this account on another day, and returns those that are in other accounts. */
    private List<Transaction> findDisplaced(
            List<BankRow> rows, Span around, Map<Long, Transaction> present, Set<Long> deleted) {
        if (displaced.isEmpty()) {
            return List.of();
        }
        Set<String> identities = rows.stream().map(BankRow::identity).collect(toSet());
        present.values().forEach(each -> ExternalId.of(each).ifPresent(id -> identities.remove(id.identity())));
        Set<Long> wanted = displaced.stream()
                .filter(each -> identities.contains(each.identity()) && !deleted.contains(each.id()))
                .filter(each -> !(account.ref().toString().equals(each.account()) && around.covers(each.date())))
                .map(DisplacedTransaction::id)
                .collect(toSet());
        List<Transaction> elsewhere = new ArrayList<>();
        for (BudgetListing.Located found : listing.find(wanted, lunchMoney)) {
            if (account.ref().equals(found.account())) {
                present.put(found.transaction().id(), found.transaction());
            } else {
                elsewhere.add(found.transaction());
            }
        }
        return elsewhere;
    }
}
