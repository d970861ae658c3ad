package app.tiffin.budget;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The types of account that Tiffin tells apart. */
public enum AccountType {
    CASH,
    CREDIT,
    LOAN,
    INVESTMENT;

    /** As Lunch Money and the REST API write it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Any other asset counts as cash, and any other liability as a loan. */
    public static AccountType of(@Nullable String word) {
        return switch (requireNonNullElse(word, "")) {
            case "credit" -> CREDIT;
            case "loan", "other liability" -> LOAN;
            case "investment", "brokerage" -> INVESTMENT;
            default -> CASH;
        };
    }

    public boolean isOwed() {
        return this == CREDIT || this == LOAN;
    }
}
