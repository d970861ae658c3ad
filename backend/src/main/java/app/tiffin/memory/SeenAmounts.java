package app.tiffin.memory;

import app.tiffin.budget.Transaction;
import app.tiffin.match.Span;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The amounts that a budget has held on each day, by one listing of all its accounts and every change since. Deletions
 * are never seen, so it can rule an amount out but cannot confirm one.
 */
@Singleton
public class SeenAmounts {

    private final NavigableMap<LocalDate, Set<BigDecimal>> amountsByDay = new TreeMap<>();
    private @Nullable Long budgetId;
    private @Nullable Span completeDays;

    public synchronized void add(long budgetId, Transaction transaction) {
        switchTo(budgetId);
        amountsByDay
                .computeIfAbsent(transaction.date(), first -> new HashSet<>())
                .add(transaction.amount().stripTrailingZeros());
    }

    /** To be called once every account's transactions of these days have been added. */
    public synchronized void completed(long budgetId, Span days) {
        switchTo(budgetId);
        completeDays = completeDays != null && completeDays.overlaps(days) ? completeDays.joinedWith(days) : days;
    }

    /** Whether it is certain that no account holds any of these amounts, given without trailing zeros, on these days. */
    public synchronized boolean rulesOut(long budgetId, Set<BigDecimal> amounts, Span days) {
        switchTo(budgetId);
        return completeDays != null
                && completeDays.covers(days.from())
                && completeDays.covers(days.to())
                && amountsByDay.subMap(days.from(), true, days.to(), true).values().stream()
                        .flatMap(Set::stream)
                        .noneMatch(amounts::contains);
    }

    private void switchTo(long id) {
        if (budgetId == null || budgetId != id) {
            budgetId = id;
            amountsByDay.clear();
            completeDays = null;
        }
    }
}
