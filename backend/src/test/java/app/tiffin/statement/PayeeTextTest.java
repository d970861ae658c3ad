package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;

/** Which text names the payee. The description stays as it was. */
class PayeeTextTest {

    @Test
    void theHolderIsNeverThePayee() {
        String csv = """
                Date,From,To,Amount
                2026-03-14,Pat Lind,Robin Oak,-18.00
                2026-03-15,Lee Fir,Pat Lind,-45.50
                2026-03-16,Pat Lind,Kim Elm,20.00
                """;

        assertThat(read(csv).rows()).extracting(Row::name).containsExactly(null, "Lee Fir", "Kim Elm");
        assertThat(read(csv).rows()).extracting(Row::description).containsExactly("Robin Oak", "Pat Lind", "Pat Lind");
    }

    @Test
    void aNameOnEveryRowIsTheHolders() {
        String csv = """
                Date,Name,Description,Amount
                2026-03-14,PAT LIND,ALDER,-5.00
                2026-03-15,PAT LIND,BIRCH,-6.00
                2026-03-16,PAT LIND,CEDAR,-7.00
                """;

        assertThat(read(csv).rows()).extracting(Row::name).containsExactly("ALDER", "BIRCH", "CEDAR");
        assertThat(read(csv.replace("Name", "Payee")).rows())
                .extracting(Row::name)
                .containsOnlyNulls();
    }

    @Test
    void aChannelGivesWayToTheTextBesideIt() {
        String csv = """
                Date,Description,Memo,Amount
                2026-03-14,Debit Card Purchase,ALDER,-5.00
                2026-03-15,Withdrawal ACH,BIRCH POWER,-6.00
                2026-03-16,CEDAR BOOKS,a gift,-7.00
                """;

        assertThat(read(csv).rows()).extracting(Row::name).containsExactly("ALDER", "BIRCH POWER", null);
    }

    @Test
    void aFewRepeatedValuesInAnyLanguageAreATypeColumn() {
        String csv = """
                2026-03-10,Qorvat,ALDER,-5.00
                2026-03-11,Blimma,BIRCH,-5.00
                2026-03-12,Qorvat,CEDAR,-5.00
                2026-03-13,Blimma,ELDER,-5.00
                2026-03-14,Qorvat,HAZEL,-5.00
                2026-03-15,Blimma,LARCH,-5.00
                """;

        assertThat(read(csv).rows())
                .extracting(Row::name)
                .containsExactly("ALDER", "BIRCH", "CEDAR", "ELDER", "HAZEL", "LARCH");
    }

    @Test
    void aTypeGivesWayToTheNotes() {
        String csv = """
                Date,Type,Counterparty,Notes,Amount
                2026-03-14,Card,,ALDER 0412,-5.00
                2026-03-15,Person,Robin Oak,haircut,-6.00
                """;

        assertThat(read(csv).rows()).extracting(Row::name).containsExactly("ALDER 0412", null);
    }

    @Test
    void aTopUpIsNotNamedAfterThePurchaseThatItPaysFor() {
        String csv = """
                Date,Name,Type,Item Title,Amount
                2026-03-14,Alder Seeds,Payment,Beans,-5.00
                2026-03-14,,Card Deposit,Beans,5.00
                2026-03-15,Birch,Payment,,-6.00
                """;

        assertThat(read(csv).rows()).extracting(Row::name).containsExactly(null, "Card Deposit", null);
    }

    @Test
    void aSpreadsheetsGuardIsNoPartOfThePayee() {
        String csv = """
                Date,Text,Amount
                2026-03-14,'+PLUS GYM,-5.00
                2026-03-15,'t Hoekje,-6.00
                """;

        assertThat(read(csv).rows()).extracting(Row::name).containsExactly("+PLUS GYM", null);
    }

    @Test
    void aNameThatRepeatsTheBanksTextIsNotTidy() {
        String csv = """
                Date,Description,Original Description,Amount
                2026-03-14,SQ *ALDER 12,SQ *ALDER 12,-5.00
                2026-03-15,Birch,BIRCH 34,-6.00
                """;

        assertThat(read(csv).rows()).extracting(Row::name).containsExactly(null, "Birch");
    }

    @Test
    void aBudgetingAppsCategoryHasItsGroup() {
        String csv = """
                Date,Payee,Category Group/Category,Category Group,Category,Amount
                2026-03-14,Alder,Daily: Food,Daily,Food,-5.00
                2026-03-15,Birch,,,,-6.00
                """;

        assertThat(read(csv).rows())
                .extracting(row -> row.labelGroup() + "/" + row.label())
                .containsExactly("Daily/Food", "null/null");
        assertThat(read("Date,Payee,Category,Amount\n2026-03-14,Alder,Daily:Food,-5.00\n")
                        .rows())
                .extracting(Row::labelGroup, Row::label)
                .containsExactly(tuple("Daily", "Food"));
    }

    @Test
    void neitherTheHolderNorACodeIsJoinedToThePayee() {
        String csv = """
        14/05/2026,ALDER TOYS,Ms Pat Lind,POS,-22.80
        15/05/2026,BIRCH KIOSK,Mr Kim Lind,POS_OUT,-6.45
        16/05/2026,CEDAR GARAGE,Ms Pat Lind,DD,-61.20
        17/05/2026,ELM WATER,Ms Pat Lind,TFR,-9.00
        """;

        assertThat(read(csv).rows())
                .extracting(Row::name)
                .containsExactly("ALDER TOYS", "BIRCH KIOSK", "CEDAR GARAGE", "ELM WATER");
    }
}
