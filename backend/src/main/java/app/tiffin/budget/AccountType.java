package app.tiffin.budget;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The types of account that Tiffin tells apart. */
public enum AccountType {
    CASH,
    CREDIT,
    LOAN,
    INVESTMENT,
    /** A house or a car. */
    ASSET;

    /** As Lunch Money and the REST API write it. */
    public String word() {
        return this == ASSET ? "other asset" : name().toLowerCase(Locale.ROOT);
    }

    /** Any other liability counts as a loan, and whatever is left as cash. */
    public static AccountType of(@Nullable String word) {
        return switch (requireNonNullElse(word, "")) {
            case "credit" -> CREDIT;
            case "loan", "other liability" -> LOAN;
            case "investment", "brokerage" -> INVESTMENT;
            case "other asset", "real estate", "vehicle" -> ASSET;
            default -> CASH;
        };
    }

    public boolean isOwed() {
        return this == CREDIT || this == LOAN;
    }
}
