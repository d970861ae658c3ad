package app.tiffin.category;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PayeeCleanerTest {

    private static final List<String> PIECES = List.of(
            "SQ *",
            "CHECK ",
            "BAKERY ",
            "Cafe ",
            "ZELLE TO ",
            "POS ",
            "MAR ",
            "#",
            "*",
            "PORTLAND OR ",
            "REF ",
            "LIFE",
            "7-ELEVEN ",
            "",
            "",
            "",
            "");

    private static final List<String> MERCHANTS =
            List.of("WATTLE GROCER", "LANTERN NOODLES", "IRONBARK HARDWARE", "ZUNI", "TWO CHAPS");

    @ParameterizedTest
    @ValueSource(strings = {"NAKUP KARTOU %s", "NAKUP 4471 %s", "%s ZAKUP KARTA", "KJOP %s VARMENNE 447112"})
    void boilerplateThatNoListHasIsLearntFromTheFile(String style) {
        assertThat(names(MERCHANTS.stream().map(style::formatted).toList()))
                .containsExactly("Wattle Grocer", "Lantern Noodles", "Ironbark Hardware", "Zuni", "Two Chaps");
    }

    @Test
    void aFileOfOneRowIsNamedAsTheAccountsEarlierRowsWere() {
        Row row = row("NAKUP KARTOU ZUNI", null);
        List<String> earlier =
                MERCHANTS.stream().map("NAKUP KARTOU %s"::formatted).toList();

        assertThat(PayeeCleaner.forRows(List.of(row), earlier).nameOf(row)).isEqualTo("Zuni");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Beanhouse Airport;Beanhouse Elm Street;Beanhouse Central Station;Beanhouse City Hospital",
                "Harbor Grocery;Harbor Dental;Harbor Books;Harbor Insurance",
                "Ann Whitlock;Bo Whitlock;Cy Whitlock;Di Whitlock",
                "Otter Coffee Works;Heron Auto Works;Finch Bike Works"
            })
    void aWordThatIsMerelyFrequentStays(String names) {
        List<String> written = List.of(names.split(";", -1));

        assertThat(names(List.of(names.toUpperCase(Locale.ROOT).split(";", -1))))
                .isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AplPay ZUNI PORTLAND OR | AplPay ZUNI PORTLAND OR | Zuni
            IDP PURCHASE - 5678     | LOBLAWS 1010            | Loblaws
            Cash Card               | Sq *Wattle Grocer       | Wattle Grocer
            SQ *ZUNI 0412           | Payment to Zuni Ltd     | Payment to Zuni Ltd
            AMZN MKTP US            | mum's present 2026      | mum's present 2026
            """)
    void aSecondNameIsCleanedUnlessAPersonWroteIt(String description, String name, String payee) {
        assertThat(new PayeeCleaner().nameOf(row(description, name))).isEqualTo(payee);
    }

    @Test
    void householdAccountsKeepTheirScores() {
        HouseholdScore score = new HouseholdScore("households-tuning.txt");

        assertThat(score.named()).as("%s", score).isGreaterThan(0.92);
        assertThat(score.firstGuessRight()).as("%s", score).isGreaterThan(0.89);
        assertThat(score.assigned()).as("%s", score).isGreaterThan(0.85);
        assertThat(score.precision()).as("%s", score).isGreaterThan(0.97);
    }

    @Test
    void aRememberedNameIsTheOneThatCleaningWouldGive() {
        Random random = new Random(1);
        PayeeCleaner payees = new PayeeCleaner();
        for (int row = 0; row < 30_000; row++) {
            String description = random.ints(1 + random.nextInt(4), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .map(piece -> piece.isEmpty()
                            ? "%04d ".formatted(random.nextInt(1_500)).substring(random.nextInt(3))
                            : piece)
                    .collect(joining());

            assertThat(payees.clean(description)).as(description).isEqualTo(Payees.clean(description));
        }
    }

    private static List<String> names(List<String> descriptions) {
        List<Row> rows = descriptions.stream().map(text -> row(text, null)).toList();
        return rows.stream().map(PayeeCleaner.forRows(rows, List.of())::nameOf).toList();
    }

    private static Row row(String description, @Nullable String name) {
        return new Row(
                1,
                TestBudget.TODAY,
                BigDecimal.ONE,
                null,
                description,
                name,
                null,
                null,
                null,
                null,
                List.of(),
                null,
                null,
                null,
                null,
                false,
                List.of(),
                BigDecimal.ZERO);
    }
}
