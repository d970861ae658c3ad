package app.tiffin.imports.send;

import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Category;
import app.tiffin.budget.RecurringItem;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.NewTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A refusal may only mean that a category, a tag, a recurring item or the account has gone since the preview. */
@Singleton
class StaleReferences {

    /** Halving a batch causes many refusals in a row, so the lists are fetched at most once in this time. */
    private static final Duration FRESH_FOR = Duration.ofSeconds(10);

    private final Rows rows;
    private final Clock clock;
    private Instant refreshedAt = Instant.MIN;

    StaleReferences(Rows rows, Clock clock) {
        this.rows = rows;
        this.clock = clock;
    }

    boolean isAccountGone(InsertRequest request, LunchMoney lunchMoney) {
        refresh(lunchMoney);
        AccountRef ref = AccountRef.of(request.batch().account());
        return lunchMoney.accounts().stream().noneMatch(account -> account.ref().equals(ref) && account.acceptsRows());
    }

    /** Drops what is gone from the rows, and tells whether they would now be sent differently. */
    boolean repair(InsertRequest request, LunchMoney lunchMoney) {
        refresh(lunchMoney);
        Set<Long> categories =
                lunchMoney.categories().stream().map(Category::id).collect(toSet());
        Set<Long> items = recurringItems(request, lunchMoney);
        List<ImportRow> repaired = rows.change(request.rows(), row -> {
            CategoryGuess category = row.category();
            RowDetails.Recurring item = row.details().recurring();
            return row.withCategory(category != null && categories.contains(category.id()) ? category : null)
                    .with(
                            item == null || items.contains(item.id())
                                    ? row.details()
                                    : row.details().withoutRecurring());
        });
        return !InsertRequest.of(request.batch(), repaired, lunchMoney)
                .transactions()
                .equals(request.transactions());
    }

    private synchronized void refresh(LunchMoney lunchMoney) {
        if (clock.instant().minus(FRESH_FOR).isAfter(refreshedAt)) {
            refreshedAt = clock.instant();
            lunchMoney.refresh();
        }
    }

    private static Set<Long> recurringItems(InsertRequest request, LunchMoney lunchMoney) {
        List<LocalDate> days = request.transactions().stream()
                .filter(transaction -> transaction.recurringId() != null)
                .map(NewTransaction::date)
                .toList();
        return days.isEmpty()
                ? Set.of()
                : lunchMoney.recurringItems(Collections.min(days), Collections.max(days)).stream()
                        .map(RecurringItem::id)
                        .collect(toSet());
    }
}
