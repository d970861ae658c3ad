package app.tiffin.statement.pdf;

import static app.tiffin.statement.pdf.PdfFixtures.printed;
import static app.tiffin.statement.pdf.PdfFixtures.provedRows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.statement.Row;
import org.junit.jupiter.api.Test;

class PdfTablesTest {

    @Test
    void textWrapsAcrossAPageAndADateIsGivenOnceADay() {
        assertThat(provedRows("""
                1 March to 31 March 2026
                Date       Payment type and details      Paid out    Paid in     Balance
                28 Feb 26  BALANCE BROUGHT FORWARD                                 20.00
                02 Mar 26  DD   WATER BOARD                 31.10
                           VIS  CORNER BAKERY
                                LEEDS                        4.50                  15.60 D
                14 Mar 26  CR   NORTHWIND LABS
                Small print at the foot of the page
                ~
                Example Bank
                Date       Payment type and details      Paid out    Paid in     Balance
                                WAGES                                 900.00
                           VIS  TRAM PASS                   60.00                 824.40
                31 Mar 26  BALANCE CARRIED FORWARD                                824.40
                """))
                .containsExactly(
                        "2026-03-02 -31.10 DD WATER BOARD",
                        "2026-03-02 -4.50 VIS CORNER BAKERY / LEEDS",
                        "2026-03-14 900.00 CR NORTHWIND LABS / WAGES",
                        "2026-03-14 -60.00 VIS TRAM PASS");
    }

    @Test
    void titlesGiveTheSignAndChequesStandSideBySide() {
        assertThat(provedRows("""
                For the period 12/15/2025 to 01/14/2026
                Beginning      Deposits and      Checks and      Ending
                balance        additions         deductions      balance
                500.00         900.00            171.60          1,228.40

                Deposits and Other Additions
                Date      Amount  Description
                12/31     900.00  NORTHWIND LABS
                                  PAYROLL

                Checks
                Number  Date    Amount       Number  Date    Amount
                101     12/20    40.00       103 *   01/09    27.10
                102     01/02   100.00

                Debit Card Purchases
                Date      Amount  Description
                01/05       4.50  CORNER BAKERY

                Daily Balance Detail
                Date     Balance     Date     Balance
                12/20     460.00     12/31   1,360.00
                """))
                .containsExactly(
                        "2025-12-31 900.00 NORTHWIND LABS / PAYROLL",
                        "2025-12-20 -40.00 101",
                        "2026-01-09 -27.10 103",
                        "2026-01-02 -100.00 102",
                        "2026-01-05 -4.50 CORNER BAKERY");
    }

    @Test
    void aCardHasTwoDatesSeveralHoldersAndInterestWithNoDate() {
        String card = """
                Billing period: 05/12/26-06/11/26
                Minimum payment due   $35.00        Previous balance      $410.00
                Payment due date      07/08/26      New balance            $71.73

                Trans.  Post
                date    date    Description                       Amount
                Payments, Credits and Adjustments
                        05/20   AUTOPAY                         -$410.00      Your rewards
                ROBIN EXAMPLE
                Standard Purchases
                05/10   05/12   CORNER BAKERY                      $4.50      Earned     12.40
                05/30   06/01   HOTEL LUNA                        $64.00
                                05/30 EURO
                                58.00 X 1.1034
                Total for Robin                                   $68.50

                Interest Charged
                Interest on purchases                              $3.23
                Interest on cash advances                          $0.00
                Total interest for this period                     $3.23
                """;

        assertThat(provedRows(card))
                .containsExactly(
                        "2026-05-20 410.00 AUTOPAY",
                        "2026-05-10 -4.50 CORNER BAKERY",
                        "2026-05-30 -64.00 HOTEL LUNA / 05/30 EURO 58.00 X 1.1034",
                        "2026-06-11 -3.23 Interest on purchases");
        assertThat(printed(card).rows().get(1).postedDate()).hasToString("2026-05-12");
        assertThat(printed(card).sections().get(0).closingBalance()).isEqualByComparingTo("-71.73");
    }

    @Test
    void aCardWithNoHeaderMarksItsCreditsAndEndsInATotal() {
        assertThat(provedRows("""
                Statement date    Credit limit     Payment due date
                15 Jul 2026       9,000.00         09 Aug 2026

                         BALANCE PREVIOUS STATEMENT                 300.00
                20 JUN   FAST INCOMING PAYMENT                     (300.00)
                02 JUL   HOTEL LUNA                   EUR 58.00      84.10
                09 JUL   NEW BALANCE OUTLET                         120.00
                         GRAND TOTAL                                204.10
                """))
                .containsExactly(
                        "2026-06-20 300.00 FAST INCOMING PAYMENT",
                        "2026-07-02 -84.10 HOTEL LUNA",
                        "2026-07-09 -120.00 NEW BALANCE OUTLET");
    }

    @Test
    void theDateMayStandBehindTheAmounts() {
        assertThat(provedRows("""
                DEC 31/25 - JAN 30/26
                Description            Withdrawals    Deposits    Date       Balance
                STARTING BALANCE                                  DEC31       100.00
                CORNER BAKERY                 4.50                JAN02
                WATER BOARD                 131.10                JAN02        35.60OD
                NORTHWIND LABS                          900.00    JAN15       864.40
                """))
                .containsExactly(
                        "2026-01-02 -4.50 CORNER BAKERY",
                        "2026-01-02 -131.10 WATER BOARD",
                        "2026-01-15 900.00 NORTHWIND LABS");
    }

    @Test
    void theDateMayStandUnderTheText() {
        assertThat(provedRows("""
                Description                        Incoming     Outgoing      Balance
                Paid to Corner Bakery                              -4.50       964.40
                20 March 2026   Card 4411

                Received from Northwind Labs         900.00                    968.90
                14 March 2026

                Paid to Water Board                               -31.10        68.90
                2 March 2026
                """))
                .containsExactly(
                        "2026-03-20 -4.50 Paid to Corner Bakery / Card 4411",
                        "2026-03-14 900.00 Received from Northwind Labs",
                        "2026-03-02 -31.10 Paid to Water Board");
    }

    @Test
    void aDayMayHeadItsRows() {
        assertThat(provedRows("""
                Opening balance   £100.00
                Closing balance   £964.40

                Date     Description                 Amount
                Monday 2 March 2026
                         Water Board                -£31.10
                         Corner Bakery               -£4.50
                Saturday 14 March 2026
                         Northwind Labs            +£900.00
                """))
                .containsExactly(
                        "2026-03-02 -31.10 Water Board",
                        "2026-03-02 -4.50 Corner Bakery",
                        "2026-03-14 900.00 Northwind Labs");
    }

    @Test
    void aYearOrASecondDateMayStandUnderTheDate() {
        assertThat(provedRows("""
                Buchung      Vorgang                                   Betrag EUR
                             Kontostand am 27.02.2026, Auszug Nr. 2        100,00 H
                02.03.       Lastschrift                                    31,10 S
                2026         Stadtwerke
                16.03.       Gutschrift                                  1.900,00 H
                17.03.       Nordwind GmbH
                             Kontostand am 31.03.2026 um 20:01 Uhr       1.968,90 H
                """))
                .containsExactly(
                        "2026-03-02 -31.10 Lastschrift / Stadtwerke", "2026-03-16 1900.00 Gutschrift / Nordwind GmbH");
    }

    @Test
    void anOverdraftMayStandAmongTheDebits() {
        assertThat(provedRows("""
                Relevé du 01/03/2026 au 31/03/2026
                Date   Nature des opérations      Valeur       Débit       Crédit
                       Ancien solde                           120,00
                02.03  PRLV EAU DE PARIS          02.03        31,10
                14.03  VIR NORDVENT               15.03                  1 900,00
                       Total des opérations                    31,10     1 900,00
                       Nouveau solde                                     1 748,90
                """))
                .containsExactly("2026-03-02 -31.10 PRLV EAU DE PARIS", "2026-03-14 1900.00 VIR NORDVENT");
    }

    @Test
    void aFlagMayGiveTheSignAndAmountsMayHaveNoCents() {
        assertThat(provedRows("""
                No   Date         Type     Details               Amount     Balance
                1    2026/03/02   Debit    WATER BOARD            3,100      96,900
                2    2026/03/05   Debit    CORNER BAKERY            450      96,450
                3    2026/03/14   Credit   NORTHWIND LABS       290,000     386,450
                """))
                .extracting(row -> row.split(" ", -1)[1])
                .containsExactly("-3100.00", "-450.00", "290000.00");
    }

    @Test
    void aTableInAnUnknownLanguageIsReadByItsFigures() {
        assertThat(provedRows("""
                Tarehe       Maelezo            Kutoa      Kuweka       Salio
                02/03/2026   MAJI               31.10                   68.90
                05/03/2026   MKATE               4.50                   64.40
                09/03/2026   BASI                2.00                   62.40
                14/03/2026   MSHAHARA                      900.00      962.40
                """))
                .containsExactly(
                        "2026-03-02 -31.10 MAJI",
                        "2026-03-05 -4.50 MKATE",
                        "2026-03-09 -2.00 BASI",
                        "2026-03-14 900.00 MSHAHARA");
    }

    @Test
    void typedRulesAndDotsAreNoText() {
        assertThat(provedRows("""
                Opening balance.................100.00
                Closing balance..................68.90
                |Date       |Description              |    Debit|   Credit|
                -----------------------------------------------------------
                |2026-03-02 |WATER BOARD...............    31.10|         |
                """)).containsExactly("2026-03-02 -31.10 WATER BOARD");
    }

    /** Stored ids are hashes of this text. If the test fails, every PDF that was imported would be imported again. */
    @Test
    void aRowIsIdentifiedByTheWordsOfItsFirstLine() {
        assertThat(printed("""
                Date        Value date  Counterparty   Description               Amount   Balance
                2026-03-02  2026-03-03  Water Board    Bill 03/01 USD 12.50 net  -31.10     68.90
                                                       Customer 77
                2026-03-14  2026-03-14  Northwind      Pay                       900.00    968.90
                """).rows())
                .extracting(Row::description, Row::name)
                .containsExactly(
                        tuple("Water Board Bill 03/01 USD 12.50 net", "Water Board"),
                        tuple("Northwind Pay", "Northwind"));
    }
}
