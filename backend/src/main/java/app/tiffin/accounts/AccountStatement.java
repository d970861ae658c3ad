package app.tiffin.accounts;

import static java.util.Comparator.comparing;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.StatementOutline;
import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Relation;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One account's part of one import. It outlasts the import's entry in the list.
 *
 * @param source the format and layout of its file
 * @param sameFile the earlier imports into this account that were made from the very same file
 * @param balanceKnown whether its closing balance is surely the account's, on its last day
 * @param balanceMode what its commit chose; until then, what its account does by default
 * @param changedByUser by how much the user had changed the sum of what it sent, when that was last looked at
 * @param onlyInBudget for a preview: the transactions of its period that no statement shows
 * @param fix whether it only carries out a fix, and comes from no file
 * @param auditedAt when the budget was last listed for an audit of all its days
 * @param balanceAfter what the account's balance became at its import's end, if that changed it
 */
@MappedEntity
public record AccountStatement(
        @Id @GeneratedValue @Nullable Long id,
        UUID importId,
        long budgetId,
        String account,
        Standing standing,
        String source,
        String fileName,
        @TypeDef(type = DataType.JSON) List<UUID> sameFile,
        @Relation(Relation.Kind.EMBEDDED) StatementFacts facts,
        boolean balanceKnown,
        BalanceMode balanceMode,
        @Nullable Instant committedAt,
        BigDecimal changedByUser,
        @TypeDef(type = DataType.JSON) List<StrayTransaction> onlyInBudget,
        boolean fix,
        @Nullable Instant auditedAt,
        @Nullable BigDecimal balanceAfter) {

    /** The names are stored. */
    public enum Standing {
        /** Its import is a preview. */
        PLANNED,
        IMPORTED,
        /** Its import was cancelled or undone. It covers nothing, though some of its rows may be in the budget. */
        WITHDRAWN
    }

    public static AccountStatement ofFix(
            UUID importId,
            long budgetId,
            AccountRef account,
            String source,
            StatementFacts facts,
            BalanceMode mode,
            Instant now) {
        return new AccountStatement(
                null,
                importId,
                budgetId,
                account.toString(),
                Standing.IMPORTED,
                source,
                "",
                List.of(),
                facts,
                facts.closingBalance() != null,
                mode,
                now,
                BigDecimal.ZERO,
                List.of(),
                true,
                null,
                null);
    }

    /** Following the bank means whatever its account does by default. */
    public AccountStatement committed(BalanceMode chosen, Instant now) {
        return new AccountStatement(
                id,
                importId,
                budgetId,
                account,
                Standing.IMPORTED,
                source,
                fileName,
                sameFile,
                facts,
                balanceKnown,
                chosen == BalanceMode.STATEMENT ? balanceMode : chosen,
                now,
                changedByUser,
                List.of(),
                fix,
                auditedAt,
                balanceAfter);
    }

    /** A period that the bank states is covered even with no rows. One whose rows were all before the start day is not. */
    public boolean covers() {
        return !fix && (facts.hasRows() || facts.periodStated());
    }

    public AccountRef ref() {
        return AccountRef.of(account);
    }

    /** At its end, or on a later day. */
    public boolean statesABalance() {
        return balanceKnown || facts.laterDay() != null;
    }

    public StatementOutline outline() {
        return new StatementOutline(
                importId, source, facts.number(), facts.period(), facts.openingBalance(), facts.closingBalance());
    }

    /** The transactions in and near its period that it does not show, once these days have been matched again. */
    public List<StrayTransaction> straysAfter(Span matched, List<Transaction> unclaimed) {
        Span near = facts.period().widenedBy(2 * DuplicateMatcher.USUAL_DELAY);
        return Stream.concat(
                        onlyInBudget.stream().filter(stray -> !matched.covers(stray.date())),
                        StrayTransaction.allOf(unclaimed).stream()
                                .filter(stray -> matched.covers(stray.date()) && near.covers(stray.date())))
                .sorted(comparing(StrayTransaction::date))
                .toList();
    }

    public AccountStatement with(List<StrayTransaction> strays) {
        return new AccountStatement(
                id,
                importId,
                budgetId,
                account,
                standing,
                source,
                fileName,
                sameFile,
                facts,
                balanceKnown,
                balanceMode,
                committedAt,
                changedByUser,
                strays,
                fix,
                auditedAt,
                balanceAfter);
    }
}
