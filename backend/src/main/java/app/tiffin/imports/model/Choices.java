package app.tiffin.imports.model;

import app.tiffin.accounts.BalanceMode;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about an import.
 *
 * @param answers parts of the layout, by question id
 * @param account the account for the whole file: a name, {@code manual:ID} or {@code plaid:ID}
 * @param accounts the same for each account that the file names, or {@code create} or {@code skip}
 * @param commit whether it commits by itself once it is ready
 * @param onlyIfLayoutKnown for a file that nobody is watching: it commits by itself only in a layout confirmed before
 * @param balance null unless it is said: the choice remembered for the account then counts
 * @param applyRules whether Lunch Money runs its own rules on the rows; null as for {@code balance}
 * @param from rows before this day are left out
 * @param newAccounts by the file's names for them
 */
@Serdeable
public record Choices(
        Map<String, String> answers,
        @Nullable String account,
        Map<String, String> accounts,
        boolean commit,
        boolean onlyIfLayoutKnown,
        @Nullable BalanceMode balance,
        @Nullable Boolean applyRules,
        boolean createAccounts,
        boolean createCategories,
        @Nullable LocalDate from,
        Map<String, NewAccount> newAccounts) {

    /**
     * What an account is to be, if it is created.
     *
     * @param type cash, credit, loan, investment or other asset
     * @param balance today's; money owed is negative
     */
    @Serdeable
    @Schema(name = "NewAccount")
    public record NewAccount(
            @Nullable String type, @Nullable String balance) {
        public static final NewAccount NONE = new NewAccount(null, null);
    }

    public static final Choices NONE =
            new Choices(Map.of(), null, Map.of(), false, false, null, null, false, false, null, Map.of());

    /** For a file that arrives with nobody watching. */
    public static Choices unattended(@Nullable String account) {
        return new Choices(Map.of(), account, Map.of(), true, true, null, null, false, false, null, Map.of());
    }

    /** Turns off the automatic commit of an inbox file, because the user has started to review it. */
    public Choices underReview() {
        return new Choices(
                answers,
                account,
                accounts,
                commit && !onlyIfLayoutKnown,
                false,
                balance,
                applyRules,
                createAccounts,
                createCategories,
                from,
                newAccounts);
    }

    public Choices withBalance(BalanceMode mode) {
        return new Choices(
                answers,
                account,
                accounts,
                commit,
                onlyIfLayoutKnown,
                mode,
                applyRules,
                createAccounts,
                createCategories,
                from,
                newAccounts);
    }

    public boolean leavesOut(LocalDate day) {
        return from != null && day.isBefore(from);
    }
}
