package app.tiffin.statement.rows;

import app.tiffin.budget.AccountType;
import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Language;
import app.tiffin.statement.value.Numeral;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What kind of account a table comes from, as far as its type or its columns tell. */
record AccountTraits(Table table, Roles roles, @Nullable AccountType type) {

    private static final int LONGEST_CODE = 2;
    private static final int LONGEST_FLAG = 14;

    /** Positive charges are mostly a habit of cards in English-speaking countries and in East Asia. */
    boolean isContinental() {
        List<Numeral> amounts = table.columns().get(roles.column(Role.AMOUNT)).numerals();
        return DecimalMark.COMMA.provenBy(amounts) > 0
                || table.language().map(Language::decimalMark).orElse(null) == DecimalMark.COMMA;
    }

    boolean isBankAccount() {
        return !isCard()
                && table.hasHeading(
                        HeaderTerm.BALANCE,
                        HeaderTerm.VALUE_DATE,
                        HeaderTerm.COUNTERPARTY,
                        HeaderTerm.PAYER,
                        HeaderTerm.NET);
    }

    boolean isCard() {
        return type == AccountType.CREDIT || hasColumnsOfACard();
    }

    /** An account has a column for its debit card too, but leaves it empty for transfers. */
    boolean hasColumnsOfACard() {
        return !table.hasHeading(HeaderTerm.BALANCE, HeaderTerm.COUNTERPARTY, HeaderTerm.PAYER)
                && table.columns().stream()
                        .anyMatch(column -> speaksOfACard(column.heading()) && column.isMostlyFilled());
    }

    /** A wallet and a debit card have merchants too. */
    boolean isSurelyCard() {
        return type == AccountType.CREDIT || table.hasHeading(HeaderTerm.CARD);
    }

    boolean isLoan() {
        return type == AccountType.LOAN || TableParts.isOfALoan(table);
    }

    /** Whether a column could flag money in and out, in words that are not known. */
    boolean mayHaveFlags() {
        return table.columns().stream().anyMatch(this::mayHoldFlags);
    }

    /** An app's export of all accounts calls every other party a merchant. */
    private boolean speaksOfACard(Heading heading) {
        return heading.has(HeaderTerm.CARD, HeaderTerm.MERCHANT_CODE)
                || (heading.has(HeaderTerm.MERCHANT) && !roles.has(Role.ACCOUNT));
    }

    private boolean mayHoldFlags(Column column) {
        Heading heading = column.heading();
        int longest = isCard() || roles.of(column.index()) == Role.DESCRIPTION ? LONGEST_CODE : LONGEST_FLAG;
        boolean twoValues = column.distinctValues() == 2
                && column.count(cell -> cell.length() <= longest && Cells.hasLetter(cell))
                        == column.cells().size();
        return heading.has(HeaderTerm.DIRECTION) || (twoValues && (!heading.isKnown() || heading.has(HeaderTerm.TYPE)));
    }
}
