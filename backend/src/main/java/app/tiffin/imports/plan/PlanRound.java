package app.tiffin.imports.plan;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.RecurringItem;
import app.tiffin.imports.ledger.BudgetListing;
import app.tiffin.imports.ledger.DisplacedTransactions;
import app.tiffin.imports.ledger.Ledger;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.storage.Stamps;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the files that are planned together share, so that a bundle costs as many requests as one file. */
final class PlanRound {

    private static final int DAYS_AROUND_BILLS = 7;

    private final Span days;

    private final Supplier<LunchMoney> connection;
    private final Stamps stamps;
    private @Nullable LunchMoney lunchMoney;
    private @Nullable BudgetListing listing;
    private @Nullable Span billDays;
    private List<RecurringItem> recurring = List.of();
    private boolean caughtUp;

    /** @param days of the rows of all the files */
    PlanRound(Span days, Supplier<LunchMoney> connection, Stamps stamps) {
        this.days = days;
        this.connection = connection;
        this.stamps = stamps;
    }

    /** One budget for the whole round, whatever happens to the token meanwhile. */
    LunchMoney lunchMoney() {
        if (lunchMoney == null) {
            lunchMoney = connection.get();
        }
        return lunchMoney;
    }

    /** Whether one file with these days is all that there is to list for. */
    boolean isWithin(Span own) {
        return own.covers(days);
    }

    void catchUpOnce(DisplacedTransactions displaced) {
        if (!caughtUp) {
            displaced.catchUp(lunchMoney());
            caughtUp = true;
        }
    }

    /** @param only null for every account */
    BudgetListing listing(@Nullable AccountRef only, Span wanted, Consumer<BudgetListing> ifNew) {
        if (listing == null || !listing.covers(only, wanted)) {
            listing = BudgetListing.take(
                    days.widenedBy(Ledger.DAYS_AROUND).joinedWith(wanted), only, stamps.next(), lunchMoney());
            ifNew.accept(listing);
        }
        return listing;
    }

    List<RecurringItem> recurringAround(Span rows) {
        Span wanted = rows.widenedBy(DAYS_AROUND_BILLS);
        if (billDays == null || !billDays.covers(wanted)) {
            billDays = days.widenedBy(DAYS_AROUND_BILLS).joinedWith(wanted);
            recurring = lunchMoney().recurringItems(billDays.from(), billDays.to());
        }
        return recurring.stream()
                .map(item -> item.within(wanted.from(), wanted.to()))
                .toList();
    }
}
