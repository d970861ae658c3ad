package app.tiffin.match;

import static app.tiffin.budget.Transaction.Kind.SPLIT_CHILD;
import static app.tiffin.budget.Transaction.Kind.SPLIT_PARENT;
import static app.tiffin.budget.Transaction.Kind.WHOLE;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.Transaction;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DuplicateMatcherTest {

    private final List<Transaction> existing = new ArrayList<>();

    @Test
    void aLikePayeeWithinFiveDaysIsADuplicateAndLaterIsNot() {
        typed(10, "Harbor Grocery", "-62.07");
        typed(10, "Shell", "-40.00");

        assertThat(judge("15,HARBOR GROCERY #112 SEATTLE WA,-62.07", "16,SHELL OIL 5744,-40.00"))
                .containsExactly("PAYEE", "new");
    }

    @Test
    void amountAndDateAloneAreLeftToTheUser() {
        typed(18, "Dentist", "-80.00");

        assertThat(judge("19,ACE HARDWARE,-80.00", "19,ACE HARDWARE,80.00")).containsExactly("AMOUNT", "new");
    }

    @Test
    void oneTransactionAnswersForOneRowAndTheSameDayComesFirst() {
        typed(17, "Corner Bakery", "-4.50");

        assertThat(judge("16,CORNER BAKERY,-4.50", "17,CORNER BAKERY,-4.50", "17,CORNER BAKERY,-4.50"))
                .containsExactly("new", "PAYEE", "new");
    }

    @Test
    void aLikePayeeOnAnotherDayGoesBeforeAStrangerOnTheSameDay() {
        typed(17, "Corner Bakery", "-4.50");

        assertThat(judge("17,CITY PARKING,-4.50", "19,CORNER BAKERY,-4.50")).containsExactly("new", "PAYEE");
    }

    @Test
    void theBanksTextCountsWhereTheUserRenamedThePayee() {
        add(14, "A present", "ETSY.COM BROOKLYN NY", "-35.00", "usd", null, WHOLE);

        assertThat(judge("14,ETSY.COM BROOKLYN NY,-35.00")).containsExactly("PAYEE");
    }

    @Test
    void aSplitIsMatchedByItsParentAndNeverByAPart() {
        add(15, "Costco", null, "-51.00", "usd", null, SPLIT_PARENT);
        add(15, "Costco", null, "-50.00", "usd", null, SPLIT_CHILD);

        assertThat(judge("15,COSTCO WHSE,-51.00", "15,COSTCO GAS,-50.00")).containsExactly("PAYEE", "new");
    }

    @Test
    void theSameNumberInAnotherCurrencyIsLeftToTheUser() {
        add(15, "Costco", null, "-51.00", "cad", null, WHOLE);

        assertThat(judge("15,COSTCO,-51.00")).containsExactly("AMOUNT");
    }

    @Test
    void ourOwnRowIsKnownByItsIdWhateverTheUserMadeOfIt() {
        add(2, "Breakfast", "Breakfast", "-9.99", "usd", identity("14,CORNER BAKERY,-4.50") + "-3", WHOLE);

        assertThat(judge("14,CORNER BAKERY,-4.50", "14,CORNER BAKERY,-4.50")).containsExactly("IDENTITY", "new");
    }

    @Test
    void yesterdaysFareIsNotTodays() {
        imported("10,METRO FARE,-2.75");

        assertThat(judge("11,METRO FARE,-2.75", "12,METRO FARE,-2.75")).containsExactly("new", "new");
    }

    @Test
    void aRowThatTheBankRewordedIsStillADuplicate() {
        imported("10,METRO FARE,-2.75");

        assertThat(judge("10,METRO FARE 0412 TAP,-2.75", "11,METRO FARE 0412 TAP,-2.75"))
                .containsExactly("PAYEE", "new");
    }

    @Test
    void ourRowOnAnotherDayOfTheFilesSpanIsLeftToTheUser() {
        imported("10,METRO FARE,-2.75");

        assertThat(judge("10,CORNER BAKERY,-4.50", "11,METRO FARE,-2.75")).containsExactly("new", "AMOUNT");
    }

    @Test
    void manyRowsOfOneAmountOnOneDayEachFindTheirOwnTwin() {
        List<String> shops = IntStream.range(0, 400)
                .mapToObj(each -> "Q" + (char) ('A' + each / 20) + "X" + (char) ('A' + each % 20) + "ORA")
                .collect(toCollection(ArrayList::new));
        shops.forEach(shop -> typed(14, shop, "-5.00"));
        Collections.reverse(shops);

        assertThat(judge(shops.stream().map(shop -> "14," + shop + ",-5.00").toArray(String[]::new)))
                .containsOnly("PAYEE");
    }

    private void typed(int day, String payee, String amount) {
        add(day, payee, null, amount, "usd", null, WHOLE);
    }

    private void imported(String line) {
        Row row = row(0, line);
        add(
                row.date().getDayOfMonth(),
                row.description(),
                row.description(),
                row.amount().toString(),
                "usd",
                identity(line),
                WHOLE);
    }

    private void add(
            int day, String payee, String original, String amount, String currency, String id, Transaction.Kind kind) {
        existing.add(new Transaction(
                existing.size(),
                LocalDate.of(2026, 3, day),
                new BigDecimal(amount).setScale(4),
                currency,
                payee,
                original,
                id,
                false,
                null,
                null,
                true,
                kind,
                Instant.EPOCH));
    }

    /** Each line is a day of March, a description and an amount. */
    private List<String> judge(String... lines) {
        List<Row> rows = IntStream.range(0, lines.length)
                .mapToObj(line -> row(line, lines[line]))
                .toList();
        Identities identities = new Identities();
        Map<Integer, Duplicate> duplicates = DuplicateMatcher.match(
                rows,
                rows.stream().collect(toMap(Row::line, identities::next)),
                new Holdings("usd", existing, Map.of()));
        return rows.stream()
                .map(row -> duplicates.containsKey(row.line())
                        ? duplicates.get(row.line()).basis().name()
                        : "new")
                .toList();
    }

    private static String identity(String line) {
        return new Identities().next(row(0, line));
    }

    private static Row row(int line, String text) {
        String[] cells = text.split(",");
        LocalDate date = LocalDate.of(2026, 3, Integer.parseInt(cells[0]));
        return Row.of(line, date, new BigDecimal(cells[2]), null, cells[1]);
    }
}
