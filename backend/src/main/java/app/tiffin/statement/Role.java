package app.tiffin.statement;

import app.tiffin.statement.value.Spelled;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column holds. The {@code columns} answer gives one {@link #id()} for each column, joined by commas. */
public enum Role implements Spelled {
    DATE("The day of the transaction"),
    POSTED_DATE("The day it was booked; a row that lacks it is pending"),
    AMOUNT("The amount"),
    OPPOSITE_AMOUNT("An amount that goes the other way"),
    DEBIT("Money out"),
    CREDIT("Money in"),
    DIRECTION("A flag for money in or out"),
    FEE("A fee on top of the amount"),
    BALANCE("The running balance"),
    CURRENCY("The amount's currency"),
    COUNTERPARTY("The other party"),
    PAYEE("Who was paid, for money out"),
    PAYER("Who paid, for money in"),
    DESCRIPTION("The bank's text"),
    DETAILS("A reference or message"),
    TYPE("The kind of transaction"),
    NAME("A tidy payee beside the bank's text"),
    NOTES("Notes"),
    CATEGORY("The file's own category"),
    TAGS("Tags"),
    MERCHANT_CODE("The merchant category code"),
    ACCOUNT("Which of your accounts"),
    STATUS("Booked, pending or cancelled"),
    IGNORE("Not used");

    private static final Set<Role> SINGLE = EnumSet.of(
            DATE, POSTED_DATE, OPPOSITE_AMOUNT, DIRECTION, BALANCE, CURRENCY, NAME, MERCHANT_CODE, ACCOUNT, FEE);

    private final String label;

    Role(String label) {

        this.label = label;
    }

    @Override
    public String id() {
        return Pattern.compile("-(.)")
                .matcher(Spelled.super.id())
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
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
