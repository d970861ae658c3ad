package app.tiffin.category;

import static app.tiffin.category.TestBudget.TODAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest {

    private final TestBudget budget = new TestBudget("Coffee; Groceries; Work; Treats; Rent; Health; +Pay");
    private final History.Builder names = History.builder(TODAY);

    @Test
    void theUsersHabitOutweighsWhatTheBrandIsKnownFor() {
        budget.filed(12, "SQ *BLUE BOTTLE 0412", "-5.00", "Work", 1)
                .filed(1, "SQ *BLUE BOTTLE 0412", "-5.00", "Coffee", 20);

        Guess guess = budget.verdict("BLUE BOTTLE 0977 OAKLAND CA", "-6.00").category();

        assertThat(guess)
                .extracting(Guess::name, Guess::reason)
                .containsExactly("Work", "12 of your last 13 at Blue Bottle");
    }

    @Test
    void oneRowIsEnoughToGoOnButMoreMakeItSurer() {
        budget.filed(1, "XQ ZV 0412", "-5.00", "Treats", 9).filed(6, "QX VZ 0412", "-5.00", "Treats", 9);

        Guess afterOne = budget.verdict("XQ ZV 0977", "-7.00").category();
        Guess afterSix = budget.verdict("QX VZ 0977", "-7.00").category();

        assertThat(afterOne.name()).isEqualTo("Treats");
        assertThat(afterOne.confidence()).isLessThan(afterSix.confidence());
    }

    @Test
    void aMerchantThatGoesBothWaysIsLeftToTheUser() {
        budget.filed(5, "XQ ZV", "-5.00", "Treats", 1).filed(5, "XQ ZV", "-5.00", "Work", 2);

        Categorisation verdict = budget.verdict("XQ ZV", "-5.00");

        assertThat(verdict.category()).isNull();
        assertThat(verdict.suggestions()).extracting(Guess::name).containsExactly("Treats", "Work");
    }

    @Test
    void theAmountTellsOneMerchantsRowsApart() {
        budget.filed(4, "VENMO ANN LEE", "-900.00", "Rent", 1).filed(6, "VENMO ANN LEE", "-12.00", "Treats", 2);

        assertThat(budget.categoryOf("VENMO ANN LEE", "-900.00")).isEqualTo("Rent");
        assertThat(budget.categoryOf("VENMO ANN LEE", "-14.00")).isEqualTo("Treats");
    }

    @Test
    void threeRowsInANewCategoryEndALongHabit() {
        budget.filed(40, "XQ ZV", "-5.00", "Treats", 22).filed(3, "XQ ZV", "-5.00", "Work", 1);

        assertThat(budget.categoryOf("XQ ZV", "-5.00")).isEqualTo("Work");
    }

    @Test
    void oneRowInANewCategoryEndsNoHabit() {
        budget.filed(10, "XQ ZV", "-5.00", "Treats", 8).filed(1, "XQ ZV", "-5.00", "Work", 1);

        assertThat(budget.categoryOf("XQ ZV", "-5.00")).isEqualTo("Treats");
    }

    @Test
    void aNameCutOffElsewhereIsStillRecognised() {
        budget.filed(2, "QUILLFEATHER ZOLTANSKI", "-5.00", "Treats", 1);

        assertThat(budget.verdict("QUILLFEATHER ZOLTAN", "-5.00").category())
                .extracting(Guess::name, Guess::reason)
                .containsExactly("Treats", "Named like Quillfeather Zoltanski, which you put here");
    }

    @Test
    void aLikeNameInAnotherTradeIsAnotherMerchant() {
        budget.filed(9, "QUILLFEATHER GROCERY", "-50.00", "Groceries", 1);

        assertThat(budget.categoryOf("QUILLFEATHER DENTAL", "-50.00")).isEqualTo("Health");
    }

    @Test
    void aCategoryWhoseNameSaysNothingIsLearntFromItsMerchants() {
        for (String shop : new String[] {"SHELL", "CHEVRON", "EXXON", "VALERO"}) {
            budget.filed(2, shop, "-40.00", "Work", 1);
        }

        assertThat(budget.categoryOf("SUNOCO 0412", "-40.00")).isEqualTo("Work");
    }

    @Test
    void aRefundKeepsItsCategoryAndAPurchaseFromOnesEmployerIsNotPay() {
        budget.filed(3, "XQ ZV", "-5.00", "Treats", 1).filed(9, "SAFEWAY", "1500.00", "Pay", 1);

        assertThat(budget.categoryOf("XQ ZV", "5.00")).isEqualTo("Treats");
        assertThat(budget.categoryOf("SAFEWAY", "-25.00")).isEqualTo("Groceries");
    }

    @Test
    void aCategoryThatIsGoneIsNeverOffered() {
        budget.filed(9, "STARBUCKS", "-5.00", "Deleted since", 1);

        assertThat(budget.categoryOf("STARBUCKS", "-5.00")).isEqualTo("Coffee");
    }

    @Test
    void oneRowWithAVagueNameTeachesLittle() {
        budget.filed(1, "ONLINE PAYMENT 0412", "-900.00", "Rent", 1);

        assertThat(budget.categoryOf("ONLINE PAYMENT 0977", "-40.00")).isNull();
    }

    @Test
    void theBudgetsNameForAMerchantIsUsed() {
        shown("SQ *CORNER BAKERY 0423 PORTLAND OR", "Our bakery", 1);
        shown("Harbor Grocery", "Harbor Grocery", 1);

        assertThat(new Categoriser(List.of(), names.build()).payeeFor("SQ *CORNER BAKERY 0977"))
                .contains("Our bakery");
        assertThat(new Categoriser(List.of(), names.build()).payeeFor("HARBOR GROCERY #112 SEATTLE WA"))
                .contains("Harbor Grocery");
    }

    @Test
    void aBanksRawTextIsNoName() {
        shown("HARBOR GROCERY #112", "HARBOR GROCERY #112", 1);
        shown("Lantern Books 0412 Leeds", "Lantern Books 0412 Leeds", 1);

        assertThat(new Categoriser(List.of(), names.build()).payeeFor("HARBOR GROCERY #113"))
                .isEmpty();
        assertThat(new Categoriser(List.of(), names.build()).payeeFor("Lantern Books 0977"))
                .isEmpty();
    }

    @Test
    void oneRenamedRowDoesNotRenameItsMerchant() {
        shown("AMZN Mktp US*1A2B3C", "Present for Mum", 1);
        shown("AMZN Mktp US*4D5E6F", "Amazon", 2);
        shown("TRANSFER 0412", "Ann Lee", 2);

        assertThat(new Categoriser(List.of(), names.build()).payeeFor("AMZN Mktp US*7G8H9I"))
                .contains("Amazon");
        assertThat(new Categoriser(List.of(), names.build()).payeeFor("TRANSFER 0977"))
                .isEmpty();
    }

    @Test
    void theNameGivenToOneAccountsTransfersIsNotGivenToAnothers() {
        shown("ONLINE TRANSFER TO SAV 1234", "Holiday fund", 1);
        shown("TRANSFER TO SAVINGS", "Rainy day", 1);
        Categoriser categoriser = new Categoriser(List.of(), names.build());

        assertThat(categoriser.payeeFor("ONLINE TRANSFER TO SAV 9876")).isEmpty();
        assertThat(categoriser.payeeFor("TRANSFER TO SAVINGS")).contains("Rainy day");
    }

    private void shown(String description, String payee, int daysAgo) {
        names.add(new Example(description, payee, null, TODAY.minusDays(daysAgo), BigDecimal.TEN.negate()));
    }

    @Test
    void rowsThatShareOnlyTheBanksBoilerplateDoNotShareAName() {
        History history = History.builder(TestBudget.TODAY)
                .add(new Example("NAKUP 4471 ZUNI", "Zuni", null, TestBudget.TODAY, BigDecimal.TEN.negate()))
                .build();

        assertThat(new Categoriser(List.of(), history).payeeFor("NAKUP 4471 TWO CHAPS"))
                .isEmpty();
    }
}
