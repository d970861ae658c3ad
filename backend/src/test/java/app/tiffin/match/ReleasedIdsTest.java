package app.tiffin.match;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.Answers;
import app.tiffin.statement.reader.StatementReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * From a file's bytes to the ids that the first release gave its rows, for each way in which a layout gets its
 * description. Users' budgets hold these ids. If a test here fails, the change is wrong, not the test.
 */
class ReleasedIdsTest {

    @Test
    void aDescriptionColumn() {
        assertThat(idsOf("""
                Date,Description,Amount
                2026-03-14,Café Zoë  #12,-4.50
                2026-03-14,Café Zoë  #12,-4.50
                """))
                .containsExactly(
                        "tiffin1-6f3492b5ec1d7bdc31aca00b26b49442", "tiffin1-006115e42abe1b7cfc68d3b3b1ed4876");
    }

    @Test
    void twoDescriptionColumnsJoined() {
        assertThat(idsOf("""
                Date,Description 1,Description 2,Amount
                2026-03-14,CARD PURCHASE,ALDER BAKERY,-4.50
                2026-03-15,CARD PURCHASE,BIRCH BOOKS,-12.00
                2026-03-16,SERVICE FEE,004417,-2.00
                """))
                .containsExactly(
                        "tiffin1-a0a32a5744ffc403d3a4936e04fdb5a1",
                        "tiffin1-8dfbc1980bc09fe80ba184dfe425cc56",
                        "tiffin1-060ff5b9ef843fa412568bf2a1754136");
    }

    @Test
    void theOtherPartyBeforeTheBanksText() {
        assertThat(idsOf("""
                Buchungstag;Name Zahlungsbeteiligter;Buchungstext;Verwendungszweck;Betrag;Währung
                14.03.2026;Stadtwerke Nord;Lastschrift;Abschlag März;-80,00;EUR
                15.03.2026;;Entgelt;Kontoführung;-4,90;EUR
                16.03.2026;DE02120300000000202051;Dauerauftrag;Miete;-900,00;EUR
                """))
                .containsExactly(
                        "tiffin1-c89def8768f787ac61f5d2928485d777",
                        "tiffin1-7228b9140fbb68baf2c750e3a1a49ab2",
                        "tiffin1-142559f7737d90629db3c8f600a8e5da");
    }

    @Test
    void thePayeeOfMoneyOutAndThePayerOfMoneyIn() {
        assertThat(idsOf("""
                Date,Type,Note,From,To,Amount
                2026-03-14,Payment,pizza,Pat Lind,Robin Oak,-18.00
                2026-03-15,Payment,tickets,Kim Elm,Pat Lind,120.00
                2026-03-16,Charge,power,Lee Fir,Pat Lind,-45.50
                2026-03-17,Transfer,,,,-100.00
                """))
                .containsExactly(
                        "tiffin1-c404fec62b088ba2429794d011e654dc",
                        "tiffin1-5456040b803ebf9abfc63e234a75ea59",
                        "tiffin1-01bc4fecd50682e343536ff7988c28f7",
                        "tiffin1-a389cac10f9c48b12fc1d5f3df8e22da");
    }

    @Test
    void aPayeeColumnAlone() {
        assertThat(idsOf("""
                Date,Payee,Memo,Amount
                2026-03-14,Alder Bakery,rolls,-4.50
                2026-03-15,Acme Payroll,,2100.00
                2026-03-16,,cash for the market,-20.00
                """))
                .containsExactly(
                        "tiffin1-96b046414500fcff9a60f836c4bc7e96",
                        "tiffin1-e453035646646165cfd59812e8e3ab18",
                        "tiffin1-81a7a7c149f814ac01653cc0dbcb9fbe");
    }

    @Test
    void theOriginalDescriptionBesideATidyOne() {
        assertThat(idsOf("""
                Date,Description,Original Description,Amount,Transaction Type
                3/14/2026,Alder,SQ *ALDER BAKERY 0423,4.50,debit
                3/15/2026,Acme,ACME PAYROLL PPD,2100.00,credit
                """))
                .containsExactly(
                        "tiffin1-f90f134cef9f9656bd727ad352ed8d23", "tiffin1-472ab7742cbe3232c2cca5793ebe0a52");
    }

    @Test
    void theDescriptionBesideAMerchant() {
        assertThat(idsOf("""
                Date,Description,Merchant,Amount
                2026-03-14,SQ *ALDER BAKERY 0423,Alder Bakery,-4.50
                """)).containsExactly("tiffin1-f90f134cef9f9656bd727ad352ed8d23");
    }

    @Test
    void aMerchantAlone() {
        assertThat(idsOf("""
                Date,Merchant,Category,Amount
                2026-03-14,Alder Bakery,Dining,-4.50
                2026-03-15,Birch Cafe,Dining,-5.50
                """))
                .containsExactly(
                        "tiffin1-96b046414500fcff9a60f836c4bc7e96", "tiffin1-79b2816cb7ca68972efe81e98d0bd8ea");
    }

    @Test
    void aBareNameBeforeTheDetails() {
        assertThat(idsOf("""
                Date,Name,Type,Item Title,Currency,Amount
                2026-03-14,Alder Seeds,Checkout Payment,Bean seeds,USD,-38.15
                2026-03-14,,Card Deposit,Bean seeds,USD,38.15
                2026-03-15,,Card Deposit,,USD,9.00
                2026-03-15,Birch Music,Checkout Payment,,USD,-9.00
                """))
                .containsExactly(
                        "tiffin1-bf3ffff8ff5efd913e1186b363d3005f",
                        "tiffin1-a507c4bcd7c255ad6650b27f8ae0341e",
                        "tiffin1-30a10d56bd91f44d6c8df6c3eb61baa4",
                        "tiffin1-fafb444c6cc6d4766a1e45f644439f40");
    }

    @Test
    void detailsBesideADescription() {
        assertThat(idsOf("""
                Details,Posting Date,Description,Amount
                DEBIT,03/14/2026,ALDER BAKERY,-4.50
                DEBIT,03/15/2026,,-6.00
                """))
                .containsExactly(
                        "tiffin1-96b046414500fcff9a60f836c4bc7e96", "tiffin1-8fb0ca29af2df04f08f7384934ade98c");
    }

    @Test
    void theTypeWhereNothingElseDescribes() {
        assertThat(idsOf("""
                Date,Transaction Type,Counterparty,Notes,Amount
                2026-03-14,Cash Card,,ALDER BAKERY 0412,-11.42
                2026-03-15,P2P,Robin Oak,haircut,-25.00
                """))
                .containsExactly(
                        "tiffin1-097b5dc2c470c891d3ff804d8671db4a", "tiffin1-41b5ab256dfa9d969998262541cea3b6");
    }

    @Test
    void theDirectionAsALastResort() {
        assertThat(idsOf("""
                Date,Debit/Credit,Amount
                2026-03-14,Debit,4.50
                2026-03-15,Credit,20.00
                """))
                .containsExactly(
                        "tiffin1-dc1b26186c86dd6341963ca284c753b2", "tiffin1-9d11efe06e3b8666998873799edfe882");
    }

    @Test
    void theNotesWhereTheyAreTheOnlyText() {
        assertThat(idsOf("""
                Date,Note,Category,Amount
                2026-03-14,Alder Bakery,Food,-4.50
                """)).containsExactly("tiffin1-96b046414500fcff9a60f836c4bc7e96");
    }

    @Test
    void wordsUnderUnknownHeadersJoined() {
        assertThat(idsOf("""
                Date,Qorv,Blim,Amount
                2026-03-14,Kortti,ALDER BAKERY,-4.50
                2026-03-15,Kortti,BIRCH BOOKS,-12.00
                """))
                .containsExactly(
                        "tiffin1-587527550ec38698d3026f602bff3ea5", "tiffin1-422ca9536c4d11b73e9a5282f123fb26");
    }

    @Test
    void everyColumnOfWordsWhereThereIsNoHeader() {
        assertThat(idsOf("""
                14-Mar-26,-18.40,,EFTPOS DEBIT,ALDER GROCER 0423,981.60
                15-Mar-26,-52.75,000123,CHEQUE,BIRCH HARDWARE,928.85
                16-Mar-26,-9.20,,EFTPOS DEBIT,ALDER GROCER 0423,919.65
                """))
                .containsExactly(
                        "tiffin1-4daf572e23a8e3af5d120d2eb37c1176",
                        "tiffin1-a30105103a9de04d60d7f33692981757",
                        "tiffin1-585615af8218768df511916f85362fa6");
    }

    @Test
    void textThatContinuesOnTheNextLine() {
        assertThat(idsOf("""
                Date,Description,Amount
                2026-03-14,CARD PAYMENT TO,-4.50
                ,ALDER BAKERY,
                2026-03-15,BIRCH BOOKS,-12.00
                """))
                .containsExactly(
                        "tiffin1-014412d45c9208a3f1ce38a805975552", "tiffin1-82c8c4fa85711aa0503d4047146e6306");
    }

    @Test
    void textWithAnUnquotedDelimiterOrALineBreak() {
        assertThat(idsOf("""
                Date,Description,Amount
                2026-03-13,BIRCH BOOKS,-12.00
                2026-03-14,ALDER, OAK AND SONS,-4.50
                2026-03-15,"CEDAR
                HOTEL",-90.00
                """))
                .containsExactly(
                        "tiffin1-31212a66e03896036e10f360dd7dfdf5",
                        "tiffin1-d4be0c44800a06e445e934b8ef536b55",
                        "tiffin1-1dac8fba06dcbc61fcb344b679ea5250");
    }

    @Test
    void textBehindASpreadsheetsGuard() {
        assertThat(idsOf("""
                Date,Description,Amount
                2026-03-14,'+PLUS GYM,-30.00
                2026-03-15,="0042 ALDER",-4.50
                """))
                .containsExactly(
                        "tiffin1-3f366d817e9029d105e7e8c3a55914b8", "tiffin1-e2045a465680f12738207788e0e80b7c");
    }

    @Test
    void noTextAtAll() {
        assertThat(idsOf("""
                Date,Amount
                2026-03-14,-4.50
                """)).containsExactly("tiffin1-c61f17c22a92099ff2c78c169c5d20b7");
    }

    @Test
    void theCurrencyOfTheHeaderOrTheAmount() {
        assertThat(idsOf("""
                Date,Description,Amount (CHF)
                2026-03-14,ALDER BAKERY,-4.50
                2026-03-15,BIRCH BOOKS,-€12.00
                """))
                .containsExactly(
                        "tiffin1-e566f21f9d878f63af59cfb75f2ddc58", "tiffin1-7a0c42e0e1ed0cd834ca73d32003c310");
    }

    @Test
    void theDayOfPurchaseAndTheAmountWithItsFee() {
        assertThat(idsOf("""
                Started Date,Completed Date,Description,Amount,Fee,Balance
                2026-03-13,2026-03-14,Alder Bakery,-4.50,0.00,95.50
                2026-03-14,2026-03-16,Cash machine,-50.00,1.00,44.50
                """))
                .containsExactly(
                        "tiffin1-2c2902ecbf2b7facd656c5220fbe78b0", "tiffin1-b78aa136a54c156199775138d19676a0");
    }

    @Test
    void sectionsUnderTitles() {
        assertThat(idsOf("""
                Checking 1111
                Date,Description,Amount
                2026-03-14,ALDER BAKERY,-4.50

                Savings 2222
                Date,Description,Amount
                2026-03-15,BANK FEE,-1.00
                """))
                .containsExactly(
                        "tiffin1-96b046414500fcff9a60f836c4bc7e96", "tiffin1-5f453a1f3117a81aa12c10dd411fd199");
    }

    private static List<String> idsOf(String csv) {
        Identities identities = new Identities();
        return StatementReader.read(csv.getBytes(StandardCharsets.UTF_8), Answers.NONE).rows().stream()
                .map(identities::next)
                .toList();
    }
}
