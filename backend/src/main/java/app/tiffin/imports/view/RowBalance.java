package app.tiffin.imports.view;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.Difference;
import app.tiffin.accounts.StatementFacts;
import app.tiffin.accounts.StrayTransaction;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.Match;
import app.tiffin.match.duplicates.StatementOutline;
import app.tiffin.text.Amounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds up, for one account of an import, where the budget and the statement differ. */
final class RowBalance {

    private final StatementFacts facts;
    private final StatementOutline outline;
    private final Choices choices;
    private final Map<Long, StrayTransaction> strays = new LinkedHashMap<>();
    private final Map<RowStatus, Integer> rowsByStatus = new EnumMap<>(RowStatus.class);
    private @Nullable String currency;
    private BigDecimal ofRows = BigDecimal.ZERO;
    private BigDecimal meant = BigDecimal.ZERO;
    private final List<BankRow> differing = new ArrayList<>();
    private final Set<List<Object>> shown = new HashSet<>();
    private final Set<Long> matchedIds = new HashSet<>();

    RowBalance(AccountStatement statement, Choices choices) {
        this.facts = statement.facts();
        this.outline = statement.outline();
        this.choices = choices;
        this.currency = facts.currency();
        statement.onlyInBudget().forEach(stray -> strays.put(stray.id(), stray));
    }

    void add(ImportRow row) {
        rowsByStatus.merge(row.status(), 1, Integer::sum);
        row.asBankRow(outline).filter(bank -> !choices.leavesOut(bank.date())).ifPresent(bank -> {
            currency = currency == null ? row.entry().currency() : currency;
            BigDecimal difference = inBudget(row, bank).subtract(bank.amount());
            shown.add(List.of(bank.date(), Amounts.text(bank.amount())));
            BigDecimal counted = Objects.equals(currency, row.entry().currency()) ? difference : BigDecimal.ZERO;
            ofRows = ofRows.add(counted);
            if (row.hasAmountOfUsersChoice() || (row.status() == RowStatus.EXCLUDED && !row.wasDeletedByUser())) {
                meant = meant.add(counted);
            } else if (difference.signum() != 0) {
                differing.add(bank);
            }
        });
        RowPair other = row.pair();
        if (other != null) {
            matchedIds.addAll(other.transactionIds());
        }
        boolean saidToDiffer = other != null && row.status() == RowStatus.NEW && other.basis() != Match.Basis.SERIES;
        if (saidToDiffer && facts.period().covers(requireNonNull(other).date())) {
            other.transactionIds()
                    .forEach(id -> strays.putIfAbsent(
                            id,
                            new StrayTransaction(
                                    id,
                                    other.date(),
                                    other.payee(),
                                    Amounts.text(other.amount()),
                                    requireNonNull(row.entry().currency()))));
        }
    }

    private static BigDecimal inBudget(ImportRow row, BankRow bank) {
        RowPair pair = row.pair();
        if (row.status() == RowStatus.FAILED || row.status() == RowStatus.UNDONE) {
            return BigDecimal.ZERO;
        }
        if (row.status() == RowStatus.NEW || row.status() == RowStatus.SENT || row.replaces()) {
            return requireNonNull(row.entry().amount());
        }
        if (pair == null || !pair.isInBudget()) {
            return BigDecimal.ZERO;
        }
        return pair.basis() == Match.Basis.PARTS ? bank.amount() : pair.amount();
    }

    int rows(RowStatus status) {
        return rowsByStatus.getOrDefault(status, 0);
    }

    @Nullable
    String currency() {
        return currency;
    }

    /** Another statement may yet show some of these. */
    List<StrayTransaction> unshown() {
        return List.copyOf(strays.values());
    }

    /** Amounts in another currency than the statement's cannot be added to it. */
    BigDecimal differenceWith(List<StrayTransaction> onlyInBudget) {
        return onlyInBudget.stream()
                .filter(stray -> stray.currency().equals(currency))
                .map(stray -> new BigDecimal(stray.amount()))
                .reduce(ofRows, BigDecimal::add);
    }

    /** The part of that which the user has chosen, by leaving rows out or changing their amounts. */
    BigDecimal meantDifference() {
        return meant;
    }

    List<BankRow> differing() {
        return differing;
    }

    /** Whether these rows have the last word on a difference that the audit found. */
    boolean decides(Difference found) {
        Difference.Side bank = found.bank();
        return switch (found.kind()) {
            case MISSING, CHANGED ->
                shown.contains(List.of(found.date(), requireNonNull(bank).amount()));
            case EXTRA -> shows(requireNonNull(found.transactionId()));
            case BALANCE, UNPROVED -> false;
        };
    }

    boolean shows(long transactionId) {
        return matchedIds.contains(transactionId);
    }

    boolean isUndecided() {
        return rows(RowStatus.POSSIBLE_DUPLICATE) + rows(RowStatus.INVALID) > 0;
    }
}
