package app.tiffin.budget;

import org.jspecify.annotations.Nullable;

/**
 * An account of the budget, manual or synced.
 *
 * @param name what the user sees it called
 * @param mask the last digits of its number, where a bank sync knows them
 * @param owed whether it is a card or a loan, whose balance is normally money owed
 * @param acceptsRows false for one that is closed or that takes no new transactions
 */
public record Account(
        AccountRef ref,
        String name,
        @Nullable String institution,
        @Nullable String mask,
        String currency,
        boolean owed,
        boolean acceptsRows,
        Balance balance) {}
