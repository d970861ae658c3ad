package app.tiffin.statement.formats;

import static app.tiffin.statement.StatementFixtures.problems;
import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rowsOf;
import static app.tiffin.statement.StatementFixtures.sections;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.Statement;
import app.tiffin.statement.reader.StatementReader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Mt940Test {

    private static final String START = ":20:START\n:25:12030000/202051\n:28C:1\n";

    private static Row rowOf(String entry) {
        Statement statement = read(START + entry + "\n-\n");
        assertThat(rowsOf(statement)).hasSize(1);
        return statement.rows().get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "260314D4,5NMSCNONREF | 2026-03-14 -4.50",
                "2603160314CR300,NTRFREF//B1 | 2026-03-14 300.00",
                "260314    DD000012,00N044 | 2026-03-14 -12.00",
                "2603140314RC9,99NRTI | 2026-03-14 -9.99",
                "2603140314RDR9,99NRTI | 2026-03-14 9.99",
                "2512310102D1,//B1 | 2026-01-02 -1.00",
                "2601021231D500NTRF | 2025-12-31 -500.00",
                "260230D1,NCHG | 2026-02-28 -1.00"
            })
    void aStatementLineGivesItsBookingDayAndItsAmount(String line, String read) {
        Row row = rowOf(":61:" + line);

        assertThat(row.date() + " " + row.amount()).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "105?00LASTSCHRIFT?20EREF+17?21SVWZ+Absch_lag März?31DE89?32Stadtwerke und Verkehr im N?33orden | Stadtwerke und Verkehr im Norden | Abschlag März · LASTSCHRIFT",
                "105?00SEPA?20SVWZ+Miete?21April?32Jan?33Kowal | Jan Kowal | Miete April · SEPA",
                "020~00Przelew~20Czynsz~32Jan Kowal | Jan Kowal | Czynsz · Przelew",
                "/TRTP/SEPA/IBAN/NL02/NAME/Alder B_.V./REMI/Rolls/EREF/17 | Alder B.V. | Rolls · SEPA",
                "/EREF/17//CNTP/NL02/INGBNL2A/Alder///REMI/USTD//Rolls/ | Alder | Rolls",
                "/BENM//NAME/Alder/REMI/Rolls | Alder | Rolls"
            })
    void structuredDetailsNameThePayee(String details, String name, String notes) {
        assertThat(rowOf(":61:260314D1,NMSCNONREF//B1\n:86:" + details.replace('_', '\n')))
                .extracting(Row::name, Row::notes, Row::bankId)
                .containsExactly(name, notes, "B1");
    }

    @Test
    void freeTextGoesOnOverLinesAndFields() {
        assertThat(rowOf(":61:260314D1,NMSC\n:86:" + "x".repeat(62) + " Ba\nkery at 12\n:30:15\n:86:Main Street")
                        .description())
                .endsWith("x Bakery at 12 :30:15 Main Street");
    }

    @Test
    void statementsInEnvelopesBecomeOneSectionForEachAccount() {
        String envelope =
                "\1{1:F01TESTDEFFAXXX}{2:O940}{4:\n:20:A\n:25:%s\n:60F:%s\n:61:%s\n:86:Alder\n:62F:%s\n:86:Thank you\n-}{5:}\3";
        Statement statement = read(envelope.formatted("NL02TEST1 EUR", "C260228EUR10,", "260302D4,NMSC", "C260302EUR6,")
                + envelope.formatted("2222", "D260301CHF1,", "260301C1,NMSC", "C260301CHF0,")
                + envelope.formatted("NL02TEST1 EUR", "C260302EUR6,", "260303D7,NMSC", "D260304EUR1,"));

        assertThat(rowsOf(statement))
                .containsExactly("2026-03-02 -4.00 Alder", "2026-03-01 1.00 Alder", "2026-03-03 -7.00 Alder");
        assertThat(sections(statement))
                .containsExactly(
                        "NL02TEST1 eur 2026-03-01 to 2026-03-04 10.00 -1.00 proved",
                        "2222 chf 2026-03-01 to 2026-03-01 -1.00 0.00 proved");
    }

    @Test
    void aCutAMissingPageAndAMissingLineAreProblems() {
        String page = START + ":60F:C260301EUR10,\n:61:260302D4,NMSC\n:86:Alder\n";

        assertThat(problems(read(page + ":61:260303D1,NMSC\n:86:Bir")))
                .singleElement()
                .asString()
                .contains("cut off");
        assertThat(problems(read(page + ":62M:C260302EUR6,\n-")))
                .singleElement()
                .asString()
                .contains("cut off");
        assertThat(problems(read(page + ":62F:C260302EUR5,\n-")))
                .singleElement()
                .asString()
                .contains("does not add up");
        assertThat(problems(read(page + ":61:260303X1,\n:62F:C260302EUR5,\n-")))
                .singleElement()
                .asString()
                .startsWith("7 ");
    }

    @Test
    void aFileOfBalancesAloneIsAQuietPeriod() {
        Statement quiet = StatementReader.read(
                (START + ":60F:C260228EUR10,\n:62F:C260331EUR10,\n-").getBytes(StandardCharsets.UTF_8), Answers.NONE);

        assertThat(quiet.rows()).isEmpty();
        assertThat(quiet.sections())
                .singleElement()
                .extracting(Section::from, Section::to, Section::proved)
                .containsExactly(LocalDate.parse("2026-03-01"), LocalDate.parse("2026-03-31"), true);
    }

    @Test
    void expectedEntriesAreNotBooked() {
        Statement statement = read(START + ":61:260314D1,NMSC\n:86:Alder\n:61:260315ED2,NMSC\n:61:260315EC3,NMSC\n-");

        assertThat(rowsOf(statement)).containsExactly("2026-03-14 -1.00 Alder");
        assertThat(statement.skipped()).hasSize(2);
    }

    @Test
    void anEntryWithNoTextIsNamedByItsCode() {
        assertThat(rowOf(":61:260314D1,NCHGNONREF").name()).isEqualTo("Bank charges");
    }

    @Test
    void shortPartsStayGluedInTheTextThatIdentifiesTheRow() {
        assertThat(rowOf(":61:260314D1,NMSC\n:86:105?20Miete?21April?32Jan").description())
                .isEqualTo("Jan MieteApril");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "{1:F01TEST", "{1:F01TEST}{2:O940}{4:\n", "{1:F01TEST}{2:O940}{4:\n:2"})
    void aCutInsideTheNextEnvelopeIsAProblem(String next) {
        String whole =
                "{1:F01TEST}{2:O940}{4:\n" + START + ":60F:C260301EUR10,\n:61:260302D4,NMSC\n:62F:C260302EUR6,\n-}";

        assertThat(problems(read(whole))).isEmpty();
        assertThat(problems(read(whole + next))).singleElement().asString().contains("cut off");
    }
}
