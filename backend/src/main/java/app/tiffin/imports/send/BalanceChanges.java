package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.BalanceChange;
import app.tiffin.imports.model.BalanceLog;
import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.BalanceChangeRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** The changes that imports have made to a manual account's balance, in order. Those of deleted imports count too. */
@Singleton
public class BalanceChanges {

    private final ImportRepository imports;
    private final RowRepository rows;
    private final Amendments amendments;
    private final BalanceChangeRepository ofDeleted;

    BalanceChanges(
            ImportRepository imports, RowRepository rows, Amendments amendments, BalanceChangeRepository ofDeleted) {
        this.imports = imports;
        this.rows = rows;
        this.amendments = amendments;
        this.ofDeleted = ofDeleted;
    }

    /** To be called before the import is deleted. */
    public void keepThoseOf(Import anImport) {
        if (anImport.committedAt() != null) {
            anImport.planned().accounts().stream()
                    .filter(account -> isChangedBy(anImport, account))
                    .forEach(account -> ofDeleted.save(changeOf(anImport, account)));
        }
    }

    /** Records the balance that the statement's balance replaced. It goes last, even if the clock has been set back. */
    void add(Import anImport, AccountRef account, Balance replaced, Instant now) {
        Instant place = Stream.concat(
                        listedBeside(anImport).map(BalanceChanges::changedAt),
                        deleted(anImport, account).map(BalanceChange::changedAt))
                .map(earlier -> earlier.plusNanos(1))
                .reduce(now, BinaryOperator.maxBy(Comparator.naturalOrder()));
        imports.updateBalances(anImport.id(), BalanceLog.ofStatement(replaced, place));
    }

    List<BalanceChange> after(Import anImport, AccountRef account) {
        Stream<BalanceChange> listed = listedBeside(anImport)
                .filter(other -> isChangedBy(other, account))
                .sorted(Comparator.comparing(BalanceChanges::changedAt).thenComparing(Import::createdAt))
                .dropWhile(other -> !other.id().equals(anImport.id()))
                .skip(1)
                .map(later -> changeOf(later, account));
        return Stream.concat(
                        listed,
                        deleted(anImport, account)
                                .filter(each -> !each.changedAt().isBefore(changedAt(anImport))))
                .sorted(Comparator.comparing(BalanceChange::changedAt))
                .toList();
    }

    void setReplaced(BalanceChange change, Balance replaced) {
        if (change.id() != null) {
            ofDeleted.updateReplaced(change.id(), replaced);
        } else {
            imports.updateBalances(
                    change.importId(),
                    imports.require(change.importId()).balances().replacing(replaced));
        }
    }

    /** For a move of a balance that would have had another date, had an undone statement never been imported. */
    void redate(BalanceChange move, Balance found, Balance foundInstead) {
        imports.findById(move.importId())
                .filter(mover -> Objects.equals(mover.balances().movedAsOf(), found.asOf()) && found.asOf() != null)
                .ifPresent(mover ->
                        imports.updateBalances(mover.id(), mover.balances().movingAsOf(foundInstead.asOf())));
    }

    /** By how much the import's amendments in this stage change the account's amounts, in each currency. */
    Map<String, BigDecimal> amended(Import anImport, AccountRef account, Amendment.Stage stage) {
        Map<String, BigDecimal> sums = new HashMap<>();
        for (Amendment each : amendments.in(anImport.id(), stage)) {
            BudgetEntry entry = amendments.rowOf(each).entry();
            if (each.changesAmount() && account.toString().equals(entry.account())) {
                sums.merge(requireNonNull(entry.currency()), each.difference(), BigDecimal::add);
            }
        }
        return sums;
    }

    private BalanceChange changeOf(Import anImport, AccountRef account) {
        Map<String, BigDecimal> moves = new HashMap<>();
        if (anImport.adjustsBalance()) {
            moves.putAll(amended(anImport, account, Amendment.Stage.APPLIED));
            rows.sentBy(anImport.id(), account.toString())
                    .forEach(row -> moves.merge(row.currency(), row.amount(), BigDecimal::add));
        }
        return new BalanceChange(
                null,
                anImport.id(),
                anImport.planned().budgetId(),
                account.toString(),
                changedAt(anImport),
                moves,
                anImport.adjustsBalance() ? null : anImport.planned().closingBalance(),
                anImport.balances().replaced());
    }

    private Stream<Import> listedBeside(Import anImport) {
        return imports.findAll().stream()
                .filter(other -> other.committedAt() != null && other.sharesAnAccountWith(anImport));
    }

    private Stream<BalanceChange> deleted(Import anImport, AccountRef account) {
        return ofDeleted.findByBudgetIdAndAccountOrderById(anImport.planned().budgetId(), account.toString()).stream();
    }

    private static Instant changedAt(Import anImport) {
        Instant recorded = anImport.adjustsBalance()
                ? anImport.lastSentAt()
                : anImport.balances().replacedAt();
        return requireNonNullElse(recorded, requireNonNull(anImport.committedAt()));
    }

    static boolean isChangedBy(Import anImport, AccountRef account) {
        return anImport.committedAt() != null
                && anImport.planned().accounts().contains(account)
                && (anImport.adjustsBalance() || anImport.balances().replaced() != null);
    }
}
