package app.tiffin.match.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnMovesTest {

    private static final Account CHECKING = new Account(
            AccountRef.manual(1),
            "Everyday",
            null,
            null,
            "usd",
            AccountType.CASH,
            true,
            new Balance(BigDecimal.ZERO, null));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Converted 100.00 USD to 91.00 EUR (fee: 0.60 USD) | -100 | true
            Sent money to Robin Ash                           | -100 | true
            TFR FROM R ASH                                    |  100 | true
            Topped up account                                 |  100 | true
            Online transfer to SAV 5521                       | -100 | true
            Payment to Elmbank card ending in 4421            | -100 | true
            CAPITAL ONE MOBILE PMT                            | -100 | true
            Sent money to Sam Ash                             | -100 | false
            ACME PAYROLL INDN: ROBIN ASH                      |  100 | false
            THE EXCHANGE BAR                                  | -100 | false
            Currency conversion fee                           |   -1 | false
            Vodafone top up                                   |  -10 | false
            CARD PAYMENT TO B&Q                               | -100 | false
            Transfer to 12345678                              | -100 | false
            USAA PAYMENT                                      | -100 | false
            """)
    void aRowsOwnWordsMayTellThatItMovesOwnMoney(String text, BigDecimal amount, boolean own) {
        Row row = Row.of(1, LocalDate.of(2026, 3, 13), amount, null, text);
        OwnMoves moves = new OwnMoves(List.of(CHECKING), "Robin Ash", List.of(row));

        assertThat(moves.reasonFor(row, CHECKING)
                        .or(() -> moves.likelyReasonFor(row, CHECKING))
                        .isPresent())
                .isEqualTo(own);
    }
}
