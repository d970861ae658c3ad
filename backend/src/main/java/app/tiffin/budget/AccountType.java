package app.tiffin.budget;

import java.util.Locale;

/** The types of manual account that Tiffin creates. */
public enum AccountType {
    CASH,
    CREDIT,
    LOAN,
    INVESTMENT;

    /** As Lunch Money and the REST API write it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
