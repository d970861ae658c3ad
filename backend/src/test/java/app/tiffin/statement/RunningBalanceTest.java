package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunningBalanceTest {

    private static final String HEADER = "Date,Description,Amount,Balance\n";
    private static final String FIRST = "2026-03-14,Alder,-4.50,95.50\n";
    private static final String SECOND = "2026-03-15,Birch,-5.50,90.00\n";
    private static final String THIRD = "2026-03-15,Cedar,20.00,110.00\n";
    private static final ClosingBalance CLOSING =
            new ClosingBalance(new BigDecimal("110.00"), LocalDate.of(2026, 3, 15));

    @ParameterizedTest
    @ValueSource(
            strings = {
                FIRST + SECOND + THIRD,
                THIRD + SECOND + FIRST,
                FIRST + "2026-03-15,Birch,-5.50,\n" + THIRD,
                THIRD + SECOND
            })
    void aBalanceThatAddsUpProvesTheAmountsAndClosesInEitherOrder(String rows) {
        Statement statement = read(HEADER + rows);

        assertThat(statement.layout().provedByBalance()).isTrue();
        assertThat(statement.layout().summary()).contains("proves");
        assertThat(statement.closingBalance()).isEqualTo(CLOSING);
    }

    @Test
    void aFilteredExportGetsANoteAndNoClosingBalance() {
        Statement statement = read(HEADER + FIRST + THIRD);

        assertThat(statement.rows()).hasSize(2);
        assertThat(statement.layout().provedByBalance()).isFalse();
        assertThat(statement.notices()).singleElement().asString().contains("does not add up");
        assertThat(statement.closingBalance()).isNull();
    }

    @Test
    void aCardsDebtClosesAsANegativeBalance() {
        Statement statement = read("""
                Date,Description,Debit,Credit,Balance
                2026-03-14,Alder,4.50,,104.50
                2026-03-15,Birch,5.50,,110.00
                """);

        assertThat(statement.closingBalance()).isEqualTo(new ClosingBalance(new BigDecimal("-110.00"), CLOSING.date()));
    }

    @Test
    void oneRowOrANewestRowWithoutABalanceClosesNothing() {
        assertThat(read(HEADER + FIRST).closingBalance()).isNull();
        assertThat(read(HEADER + FIRST + SECOND + "2026-03-15,Cedar,-1.00,\n").closingBalance())
                .isNull();
    }

    @Test
    void eachCurrencyWithABalanceIsAnAccount() {
        Statement statement = read("""
                Date,Description,Amount,Currency,Balance
                2026-03-14,Alder,-1.00,EUR,99.00
                2026-03-14,Birch,-2.00,USD,48.00
                2026-03-15,Cedar,-3.00,EUR,96.00
                2026-03-16,Dogwood,-4.00,USD,44.00
                """);

        assertThat(statement.sections())
                .extracting(Section::account, each -> String.valueOf(each.closingBalance()))
                .containsExactly(tuple("EUR", "96.00"), tuple("USD", "44.00"));
        assertThat(statement.layout().provedByBalance()).isTrue();
        assertThat(statement.closingBalance()).isNull();
    }

    @Test
    void arithmeticFindsTheAmountAmongUnnamedNumbers() {
        assertThat(StatementFixtures.amountsOf(
                        "2026-03-14,100.00,95.50,-4.50,Alder\n2026-03-15,95.50,90.00,-5.50,Birch\n"))
                .containsExactly("-4.50", "-5.50");
    }
}
