package app.tiffin.category;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstDayTest {

    private static final TestBudget HOUSEHOLD = new TestBudget("""
            Alcohol, Bars; Bank Fees; Coffee Shops; Entertainment; Food Delivery; Gas, Transportation; Groceries; Home;
            +Income; Payment, Transfer; Personal Care; Restaurants; Ridesharing; Shopping; Travel; Withdrawal; Utilities;
            Health; Rent, Mortgage; Insurance; Subscriptions; Pets""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            WHOLEFDS MKT 10234                        | -54.10 | Groceries
            BEA, Betaalpas Albert Heijn 1234,PAS123   | -12.00 | Groceries
            HANNAFORD #8123                           | -12.00 | Groceries
            RALEY'S #412                              | -12.00 | Groceries
            KROGER FUEL #9921                         | -40.00 | Gas, Transportation
            CVS/PHARMACY #01234                       | -9.00  | Health
            UBER *TRIP HELP.UBER.COM                  | -14.00 | Ridesharing
            UBER *EATS PENDING                        | -24.00 | Food Delivery
            DD *DOORDASH CHIPOTLE 855-555-0100 CA     | -24.00 | Food Delivery
            PAYPAL INST XFER NETFLIX.COM WEB ID: PP77 | -15.49 | Subscriptions
            CHURCH STREET PIZZA                       | -18.00 | Restaurants
            TST* MOONRISE - AUSTIN TX                 | -18.00 | Restaurants
            TST* MOONRISE COFFEE - AUSTIN TX          | -4.00  | Coffee Shops
            BLUE HERON TAVERN                         | -18.00 | Alcohol, Bars
            RIVERSIDE FAMILY DENTISTR                 | -90.00 | Health
            Stadtapotheke Ulm                         | -6.00  | Health
            MAPLE ST ANIMAL HOSPITAL                  | -90.00 | Pets
            TMOBILE*AUTO PAY 800-555-0100 WA          | -70.00 | Utilities
            GEICO *AUTO 800-555-0100 DC               | -99.00 | Insurance
            Miete April Hans Meier                    | -900   | Rent, Mortgage
            STARBUCKS CORP DIR DEP                    | 1200   | Income
            ORIG CO NAME:STRIPE ORIG ID:4270465600 CO ENTRY DESCR:TRANSFER | 812 | Income
            STRIPE *BLUE HERON TAVERN                 | 18.00  | Alcohol, Bars
            PYMT RECEIVED - THANKS                    | 500    | Payment, Transfer
            E-TRANSFER FEE                            | -1.50  | Bank Fees
            ZELLE TO ANN LEE REF 88121 MARCH RENT     | -900   | Rent, Mortgage
            THE DOG AND DUCK                          | -18.00 | Alcohol, Bars
            THE PLOUGH                                | -18.00 | Alcohol, Bars
            INTEREST                                  | 1.20   | Income
            INTEREST                                  | -1.20  | Bank Fees
            FOREIGN TRANSACTION FEE AIRBNB            | -1.20  | Bank Fees
            Payment Thank You-Mobile                  | 500    | Payment, Transfer
            ATM WITHDRAWAL 001234 03/14 100 MAIN ST   | -60    | Withdrawal
            """)
    void brandsTradeWordsAndBankPhrasesLeadToACategory(String description, String amount, String category) {
        assertThat(HOUSEHOLD.categoryOf(description, amount)).isEqualTo(category);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Food; Coffee; Dining Out            | STARBUCKS 0412    | Coffee
            Groceries; 🍔 Eating Out            | STARBUCKS 0412    | 🍔 Eating Out
            Food; Car                           | STARBUCKS 0412    | Food
            Lebensmittel; Essen gehen; Auto     | ARAL 0412         | Auto
            Courses; Carburant; Loisirs         | CB CARREFOUR 0412 | Courses
            Utilities>Gas; Car>Fuel             | SHELL 0412        | Fuel
            Utilities>Gas; Car>Fuel             | SOCALGAS 0412     | Gas
            Bills & Utilities; Utilities        | THAMES WATER      | Utilities
            Rental Car & Taxi; Ride Share       | LYFT RIDE         | Ride Share
            Groceries; Travel                   | CHEWY.COM         |
            """)
    void theNearestOfTheUsersCategoriesIsChosen(String categories, String description, String category) {
        assertThat(new TestBudget(categories).categoryOf(description, "-10")).isEqualTo(category);
    }

    @Test
    void aShortBrandAtTheStartOfAnotherWordSaysNothing() {
        assertThat(HOUSEHOLD.categoryOf("SHELLOIL 0412", "-30")).isEqualTo("Gas, Transportation");
        assertThat(HOUSEHOLD.categoryOf("SHELLBOURNE 0412", "-30")).isNull();
    }

    @Test
    void aRefundKeepsItsMerchantsCategory() {
        assertThat(HOUSEHOLD.categoryOf("SAFEWAY 0412 REFUND", "12.00")).isEqualTo("Groceries");
    }

    @Test
    void aLargeSumFromAHospitalMayBePayAndIsLeftToTheUser() {
        assertThat(HOUSEHOLD.categoryOf("MERCY HOSPITAL", "2400.00")).isNull();
        assertThat(HOUSEHOLD.verdict("MERCY HOSPITAL", "2400.00").suggestions())
                .extracting(Guess::name)
                .startsWith("Income");
    }

    @Test
    void aPurchaseIsNeverIncome() {
        Categorisation verdict = HOUSEHOLD.verdict("ZV PAYROLL", "-30.00");

        assertThat(verdict.category()).isNull();
        assertThat(verdict.suggestions()).extracting(Guess::name).doesNotContain("Income");
    }

    @Test
    void aShopThatSellsEverythingGetsSuggestionsInstead() {
        Categorisation verdict = HOUSEHOLD.verdict("WALMART.COM 800-555-0100", "-30.00");

        assertThat(verdict.category()).isNull();
        assertThat(verdict.suggestions()).extracting(Guess::name).startsWith("Shopping", "Groceries");
    }

    @Test
    void anUnknownPayeeStaysUncategorisedAndItsSuggestionsSaySo() {
        Categorisation verdict = HOUSEHOLD.verdict("XQ ZV", "-30.00");

        assertThat(verdict.category()).isNull();
        assertThat(verdict.suggestions()).hasSizeBetween(1, 3).allSatisfy(guess -> {
            assertThat(guess.confidence()).isLessThan(0.2);
            assertThat(guess.reason()).startsWith("Only a guess");
        });
    }

    @Test
    void theReasonNamesTheBrandOrTheWord() {
        assertThat(HOUSEHOLD.verdict("SHELL 0412", "-30").category())
                .extracting(Guess::reason)
                .isEqualTo("Shell is known for fuel");
        assertThat(HOUSEHOLD.verdict("ZV BISTRO", "-30").category())
                .extracting(Guess::reason)
                .isEqualTo("\"bistro\" suggests eating out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            XQ ZV     | 5411           | Groceries
            XQ ZV     | 742            | Pets
            XQ ZV     | 3058 - Airline | Travel
            STARBUCKS | 5814           | Coffee Shops
            SAFEWAY   | 5542           | Gas, Transportation
            XQ ZV     | 0000           |
            XQ ZV     | n/a            |
            """)
    void aMerchantCodeDecidesUnlessTheNameIsMoreExact(String description, String code, String category) {
        assertThat(HOUSEHOLD.categoryOf(new Evidence(description, null, null, code, BigDecimal.TEN.negate())))
                .isEqualTo(category);
    }

    @Test
    void theFilesTidyNameIsReadToo() {
        assertThat(HOUSEHOLD.categoryOf(new Evidence("XQ 0412", "Safeway", null, null, BigDecimal.TEN.negate())))
                .isEqualTo("Groceries");
    }
}
