package app.tiffin.statement;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a column holds. The {@code columns} answer gives one {@link #id()} for each column, joined by commas. */
public enum Role {
    DATE("date", "The day of the transaction"),
    POSTED_DATE("postedDate", "The day it was booked; a row that lacks it is pending"),
    AMOUNT("amount", "The amount"),
    OPPOSITE_AMOUNT("oppositeAmount", "An amount that goes the other way"),
    DEBIT("debit", "Money out"),
    CREDIT("credit", "Money in"),
    DIRECTION("direction", "A flag for money in or out"),
    FEE("fee", "A fee on top of the amount"),
    BALANCE("balance", "The running balance"),
    CURRENCY("currency", "The amount's currency"),
    COUNTERPARTY("counterparty", "The other party"),
    PAYEE("payee", "Who was paid, for money out"),
    PAYER("payer", "Who paid, for money in"),
    DESCRIPTION("description", "The bank's text"),
    DETAILS("details", "A reference or message"),
    TYPE("type", "The kind of transaction"),
    NAME("name", "A tidy payee beside the bank's text"),
    NOTES("notes", "Notes"),
    CATEGORY("category", "The file's own category"),
    TAGS("tags", "Tags"),
    MERCHANT_CODE("merchantCode", "The merchant category code"),
    ACCOUNT("account", "Which of your accounts"),
    STATUS("status", "Booked, pending or cancelled"),
    IGNORE("ignore", "Not used");

    private static final Set<Role> SINGLE = EnumSet.of(
            DATE, POSTED_DATE, OPPOSITE_AMOUNT, DIRECTION, BALANCE, CURRENCY, NAME, MERCHANT_CODE, ACCOUNT, FEE);

    private final String id;
    private final String label;

    Role(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** The role as an answer spells it. */
    public String id() {
        return id;
    }

    /** The role in words. */
    public String label() {
        return label;
    }

    static void requireUsable(List<Role> roles) {
        for (Role role : SINGLE) {
            if (Collections.frequency(roles, role) > 1) {
                throw new UnreadableStatementException("Only one column can have the role " + role.id() + ".");
            }
        }
        boolean split = roles.contains(DEBIT) || roles.contains(CREDIT);
        if (!roles.contains(DATE) || roles.contains(AMOUNT) == split || (split && roles.contains(OPPOSITE_AMOUNT))) {
            throw new UnreadableStatementException(
                    "The columns need a date, and either an amount or debit and credit, as in date,description,amount.");
        }
    }
}
