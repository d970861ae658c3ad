package app.tiffin.match;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.RecurringItem;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecurringMatcherTest {

    private static final AccountRef CHECKING = AccountRef.manual(1);
    private static final BigDecimal FEE = new BigDecimal("-50.0000");

    private final List<Row> rows = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(textBlock = """
            15, LANTERN GYM 800-555-0100, -50.00, true
            20, LANTERN GYM AUTOPAY,      -55.00, true
            10, DD LANTERN GYM LTD,       -45.00, true
            21, LANTERN GYM,              -50.00, false
            15, LANTERN GYM,              -55.01, false
            15, LANTERN GYM,               50.00, false
            15, LANTERN BOOKS,            -50.00, false
            """)
    void payeeDayAndAmountMustAllFit(int day, String description, String amount, boolean linked) {
        row(day, description, amount);

        assertThat(match(gym(CHECKING, 15)).itemByLine().containsKey(1)).isEqualTo(linked);
    }

    @Test
    void anOccurrenceTakesOneRowAndPrefersTheExactAmount() {
        row(15, "LANTERN GYM", "-48.00");
        row(17, "LANTERN GYM", "-50.00");

        assertThat(match(gym(CHECKING, 15)).itemByLine()).containsOnlyKeys(2);
    }

    @Test
    void weeklyRowsThatAllRunLateStillFindTheirOwnWeeks() {
        row(1, "CORNER BAKERY", "-4.50");
        row(7, "LANTERN GYM", "-50.00");
        row(14, "LANTERN GYM", "-50.00");
        row(28, "CORNER BAKERY", "-4.50");

        RecurringLinks links = match(gym(CHECKING, 3, 10));

        assertThat(links.itemByLine()).containsOnlyKeys(2, 3);
        assertThat(links.missing()).isEmpty();
    }

    @Test
    void anOccurrenceThatTheBudgetShowsIsNeitherLinkedAgainNorHidesTheNextMissedOne() {
        row(1, "CORNER BAKERY", "-4.50");
        row(10, "LANTERN GYM", "-50.00");
        row(28, "CORNER BAKERY", "-4.50");
        RecurringItem weekly =
                new RecurringItem(7, "Gym", "Lantern Gym", FEE, "usd", CHECKING, null, march(8, 15), march(15));

        RecurringLinks links = match(weekly);

        assertThat(links.itemByLine()).isEmpty();
        assertThat(links.missing()).containsExactly(new MissedBill(7, "Gym", LocalDate.of(2026, 3, 15), FEE));
    }

    @Test
    void aBillIsMissedOnlyWhereTheStatementHadTimeToShowIt() {
        row(5, "CORNER BAKERY", "-4.50");
        row(25, "CORNER BAKERY", "-4.50");

        assertThat(match(gym(CHECKING, 4, 5, 22, 23, 26)).missing())
                .extracting(MissedBill::date)
                .isEqualTo(march(5, 22));
    }

    @Test
    void aBillDueJustOutsideTheSpanStillFindsItsRow() {
        row(5, "LANTERN GYM", "-50.00");

        assertThat(match(gym(CHECKING, 3)).itemByLine()).containsOnlyKeys(1);
    }

    @Test
    void anotherAccountsItemIsIgnoredAndOneOfNoAccountIsNot() {
        row(1, "LANTERN GYM", "-50.00");
        row(28, "CORNER BAKERY", "-4.50");

        RecurringLinks elsewhere = match(gym(AccountRef.plaid(1), 1, 15));
        RecurringLinks anywhere = match(gym(null, 1, 15));

        assertThat(elsewhere.itemByLine()).isEmpty();
        assertThat(elsewhere.missing()).isEmpty();
        assertThat(anywhere.itemByLine()).containsOnlyKeys(1);
        assertThat(anywhere.missing()).extracting(MissedBill::date).isEqualTo(march(15));
    }

    @Test
    void theSameNumberInAnotherCurrencyIsAnotherAmount() {
        row(15, "LANTERN GYM", "-50.00");

        assertThat(RecurringMatcher.match(rows, CHECKING, "eur", List.of(gym(null, 15)))
                        .itemByLine())
                .isEmpty();
    }

    @Test
    void aStatementWithoutRowsMissesNothing() {
        assertThat(match(gym(CHECKING, 15)).missing()).isEmpty();
    }

    private RecurringLinks match(RecurringItem item) {
        return RecurringMatcher.match(rows, CHECKING, "usd", List.of(item));
    }

    private void row(int day, String description, String amount) {
        LocalDate date = LocalDate.of(2026, 3, day);
        rows.add(Row.of(rows.size() + 1, date, new BigDecimal(amount), null, description));
    }

    private static RecurringItem gym(@Nullable AccountRef account, int... days) {
        return new RecurringItem(7, "Gym", "Lantern Gym", FEE, "usd", account, null, march(days), march(days));
    }

    private static List<LocalDate> march(int... days) {
        return Arrays.stream(days).mapToObj(day -> LocalDate.of(2026, 3, day)).toList();
    }
}
