package app.tiffin.budget;

import org.jspecify.annotations.Nullable;

/**
 * An account of the budget, manual or synced.
 *
 * @param name what the user sees it called
 * @param mask the last digits of its number, where a bank sync knows them
 *
 * @param acceptsRows false for one that is closed or that takes no new transactions
 * @param justMade whether it holds the zero that it was created with, which nobody has vouched for
 */
public record Account(
        AccountRef ref,
        String name,
        @Nullable String institution,
        @Nullable String mask,
        String currency,
        AccountType type,
        boolean acceptsRows,
        Balance balance,
        boolean justMade) {

    public Account(
            AccountRef ref,
            String name,
            @Nullable String institution,
            @Nullable String mask,
            String currency,
            AccountType type,
            boolean acceptsRows,
            Balance balance) {
        this(ref, name, institution, mask, currency, type, acceptsRows, balance, false);
    }

    /** Whether its balance is normally money owed. */
    public boolean owed() {
        return type.isOwed();
    }

    public Account with(Balance other) {
        return new Account(ref, name, institution, mask, currency, type, acceptsRows, other);
    }
}
