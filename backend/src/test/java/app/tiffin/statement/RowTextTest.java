package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowTextTest {

    @Test
    void mintsExportKeepsItsOriginalTextAccountsLabelsAndNotes() {
        Row row = read("""
                Date,Description,Original Description,Amount,Transaction Type,Category,Account Name,Labels,Notes
                10/19/2023,Marriott,MARRIOTT SEATTLE WA,189.00,debit,Hotel,Credit Card,"Work, Tax Related",One night
                """).rows().get(0);

        assertThat(row)
                .isEqualTo(new Row(
                        2,
                        LocalDate.of(2023, 10, 19),
                        new BigDecimal("-189.00"),
                        null,
                        "MARRIOTT SEATTLE WA",
                        "Marriott",
                        "One night",
                        "Hotel",
                        null,
                        "Credit Card",
                        List.of("Work", "Tax Related"),
                        null,
                        null,
                        null,
                        null,
                        false,
                        List.of(),
                        BigDecimal.ZERO));
    }

    @Test
    void theOtherPartyLeadsAndThePurposeBecomesTheNote() {
        assertThat(read("""
                Datum;Zahlungspflichtiger;Zahlungsempfänger;Verwendungszweck;Betrag
                14.03.2026;Jo Holder;Stadtwerke;Strom;-74,00
                15.03.2026;Acme GmbH;Jo Holder;Gehalt;2.000,00
                """).rows())
                .extracting(Row::description, Row::notes)
                .containsExactly(tuple("Stadtwerke", "Strom"), tuple("Acme GmbH", "Gehalt"));
    }

    @Test
    void aCounterpartysIbanGivesWayToTheNameAfterIt() {
        assertThat(read("Date,Amount,Counterparty,Name\n2026-03-14,-4.50,NL00BANK0123456789,Alder\n")
                        .rows())
                .extracting(Row::description)
                .containsExactly("Alder");
    }

    @Test
    void aMerchantBesideTheBanksTextIsItsTidyName() {
        assertThat(read("Date,Description,Merchant,MCC,Amount\n2026-03-14,SQ *VET 12,The Vet,742,-40.00\n")
                        .rows())
                .extracting(Row::description, Row::name, Row::merchantCode)
                .containsExactly(tuple("SQ *VET 12", "The Vet", "0742"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#,Date,Description,Memo,Amount,Balance\n", "Zeg,Quor,Blim,Vek,Tor,Ulm\n"})
    void aRowHasTheSameDescriptionInEveryExport(String header) {
        Row alone = read(header + "1,2026-03-14,Alder,,-4.50,95.50\n").rows().get(0);
        Row amongOthers = read(header
                        + "1,2026-03-13,Birch,A long memo,-1.00,100.00\n2,2026-03-14, Alder ,,-4.50,95.50\n")
                .rows()
                .get(1);

        assertThat(amongOthers.description()).isEqualTo(alone.description()).isEqualTo("Alder");
    }

    @Test
    void aChequeNumberStaysOutOfTheDescriptionThoughItsColumnWasEmptyWhenTheLayoutWasLearnt() {
        Map<String, String> learnt = read("2026-03-14,-4.50,,Alder\n").layout().answers();

        assertThat(read("2026-04-14,-40.00,1042,Cheque\n", learnt).rows())
                .extracting(Row::description)
                .containsExactly("Cheque");
    }

    @Test
    void spacingAndComposedAccentsDoNotChangeADescription() {
        assertThat(read("Date,Text,Amount\n2026-03-14,Cafe\u0301\u00A0  Nord,-4.50\n")
                        .rows())
                .extracting(Row::description)
                .containsExactly("Café Nord");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Account number,Payee", "IBAN,Payee", "Card number,Payee", "Account #,Card Member"})
    void aNumberThatMayBeAnotherPartysOrACardsIsNoAccount(String headers) {
        assertThat(read("Date," + headers + ",Amount\n2026-03-14,41007,Alder,-4.50\n")
                        .rows())
                .extracting(Row::account)
                .containsOnlyNulls();
    }

    @Test
    void wordsUnderAnUnknownHeaderAreKeptAsNotes() {
        assertThat(read("Date,Description,Quor,Amount\n2026-03-14,Card,Alder Street Bakery,-4.50\n")
                        .rows())
                .extracting(Row::description, Row::notes)
                .containsExactly(tuple("Card", "Alder Street Bakery"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Account number", "IBAN", "Bank account"})
    void severalNumbersBeforeTheDateAreTheHoldersAccounts(String header) {
        String first = "1001,2026-03-14,Alder,-4.50\n";

        for (int rows : List.of(1, 300)) {
            assertThat(read(header + ",Date,Payee,Amount\n" + first.repeat(rows) + "2002,2026-03-15,Birch,-9.00\n")
                            .rows())
                    .extracting(Row::account)
                    .endsWith("1001", "2002");
        }
    }

    @Test
    void numbersThatChangeWithThePayeeAreNoAccounts() {
        assertThat(read("Date,Account,Payee,Amount\n2026-03-14,1001,Alder,-4.50\n2026-03-15,2002,Birch,-9.00\n")
                        .rows())
                .extracting(Row::account)
                .containsOnlyNulls();
    }
}
