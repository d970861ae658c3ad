package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Account;
import app.tiffin.budget.Balance;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.BalanceLog;
import app.tiffin.imports.model.BalanceMode;
import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.StatementBalance;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.SentRow;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** The imports that have set or moved a manual account's balance, in the order in which they did. */
@Singleton
class BalanceHistory {

    private final ImportRepository imports;
    private final RowRepository rows;
    private final Amendments amendments;

    BalanceHistory(ImportRepository imports, RowRepository rows, Amendments amendments) {
        this.imports = imports;
        this.rows = rows;
        this.amendments = amendments;
    }

    /**
     * Takes an import out of the history, so that later statements no longer count as having replaced its balance.
     *
     * @param deleted the sum of its rows that the undo has deleted
     * @return what the account is to hold in place of {@code held}
     */
    Balance remove(Import undone, Account account, Balance held, BigDecimal deleted) {
        if (!changedBalanceOf(undone, account)) {
            return held;
        }
        BalanceReplay replay = adjusts(undone)
                ? BalanceReplay.withoutMove(deleted.add(amended(undone, account, Amendment.Stage.REVERTED)))
                : BalanceReplay.withoutStatement(replaced(undone), closing(undone));
        for (Import later : after(undone, account)) {
            if (adjusts(later)) {
                replay.move(sent(later, account).add(amended(later, account, Amendment.Stage.APPLIED)));
            } else {
                imports.updateBalances(
                        later.id(), later.balances().replacing(replay.offer(closing(later), replaced(later))));
            }
        }
        return replay.insteadOf(held);
    }

    /**
     * Records the balance that the statement's balance replaced. The entry goes last, even if the clock has been set
     * back.
     */
    void add(Import anImport, Balance replaced, Instant now) {
        Instant place = imports.findAll().stream()
                .filter(other -> other.committedAt() != null && other.sharesAnAccountWith(anImport))
                .map(other -> changedAt(other).plusNanos(1))
                .reduce(now, BinaryOperator.maxBy(Comparator.naturalOrder()));
        imports.updateBalances(anImport.id(), new BalanceLog(replaced, place, Map.of()));
    }

    private List<Import> after(Import undone, Account account) {
        return imports.findAll().stream()
                .filter(other -> other.sharesAnAccountWith(undone) && changedBalanceOf(other, account))
                .sorted(Comparator.comparing(BalanceHistory::changedAt).thenComparing(Import::createdAt))
                .dropWhile(other -> !other.id().equals(undone.id()))
                .skip(1)
                .toList();
    }

    private static boolean changedBalanceOf(Import anImport, Account account) {
        return anImport.committedAt() != null
                && anImport.planned().accounts().contains(account.ref())
                && (adjusts(anImport) || anImport.balances().replaced() != null);
    }

    private static Instant changedAt(Import anImport) {
        Instant recorded =
                adjusts(anImport) ? anImport.lastSentAt() : anImport.balances().replacedAt();
        return requireNonNullElse(recorded, requireNonNull(anImport.committedAt()));
    }

    private BigDecimal sent(Import anImport, Account account) {
        return rows.sentBy(anImport.id(), account.ref().toString()).stream()
                .filter(row -> row.currency().equals(account.currency()))
                .map(SentRow::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private BigDecimal amended(Import anImport, Account account, Amendment.Stage stage) {
        return amendments.in(anImport.id(), stage).stream()
                .filter(Amendment::changesAmount)
                .filter(each -> {
                    BudgetEntry entry = amendments.rowOf(each).entry();
                    return account.ref().toString().equals(entry.account())
                            && account.currency().equals(entry.currency());
                })
                .map(Amendment::difference)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static boolean adjusts(Import anImport) {
        return anImport.choices().balance() == BalanceMode.ADJUST;
    }

    private static Balance replaced(Import anImport) {
        return requireNonNull(anImport.balances().replaced());
    }

    private static StatementBalance closing(Import anImport) {
        return requireNonNull(anImport.planned().closingBalance());
    }
}
