package app.tiffin.imports.plan;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.AccountType;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewAccountsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Elm Visa Signature      | DEPOSIT           | CREDIT
            Double Cash             | DEPOSIT           | CREDIT
            Zorblat                 | PAYMENT THANK YOU | CREDIT
            Visa Debit              | DEPOSIT           | CASH
            Coffee Gift Card        | DEPOSIT           | CASH
            Elm Credit Union        | DEPOSIT           | CASH
            Platinum Savings        | DEPOSIT           | CASH
            Mortgage Offset         | DEPOSIT           | CASH
            Zorblat                 | DEPOSIT           | CASH
            Elm Credit Union Loan   | DEPOSIT           | LOAN
            Line of Credit          | DEPOSIT           | LOAN
            Acme 401(k)             | DEPOSIT           | INVESTMENT
            Health Savings Account  | DEPOSIT           | INVESTMENT
            """)
    void anAccountsTypeComesFromItsNameOrElseItsRows(String name, String moneyIn, AccountType type) {
        Row row = Row.of(2, LocalDate.of(2026, 3, 13), BigDecimal.TEN, null, moneyIn);

        assertThat(NewAccounts.typeOf(name, List.of(row))).isEqualTo(type);
    }
}
