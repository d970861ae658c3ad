package app.tiffin.category;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.category.knowledge.Meanings;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {

    private static final String MINT = """
            Auto & Transport; Auto Insurance; Auto Payment; Gas & Fuel; Parking; Public Transportation; Ride Share;
            Service & Parts; Bills & Utilities; Home Phone; Internet; Mobile Phone; Television; Utilities;
            Business Services; Advertising; Legal; Office Supplies; Printing; Shipping; Education;
            Books & Supplies; Student Loan; Tuition; Entertainment; Amusement; Arts; Movies & DVDs; Music;
            Newspapers & Magazines; Fees & Charges; ATM Fee; Bank Fee; Finance Charge; Late Fee; Service Fee;
            Trade Commissions; Financial; Financial Advisor; Life Insurance; Food & Dining; Alcohol & Bars;
            Coffee Shops; Fast Food; Food Delivery; Groceries; Restaurants; Gifts & Donations; Charity; Gift;
            Health & Fitness; Dentist; Doctor; Eyecare; Gym; Health Insurance; Pharmacy; Sports; Home; Furnishings;
            Home Improvement; Home Insurance; Home Services; Home Supplies; Lawn & Garden; Mortgage & Rent; Income;
            Bonus; Interest Income; Paycheck; Reimbursement; Rental Income; Returned Purchase; Investments; Buy;
            Deposit; Dividend & Cap Gains; Sell; Withdrawal; Kids; Allowance; Baby Supplies; Babysitter & Daycare;
            Child Support; Kids Activities; Toys; Loans; Loan Fees and Charges; Loan Insurance; Loan Interest;
            Loan Payment; Loan Principal; Misc Expenses; Personal Care; Hair; Laundry; Spa & Massage; Pets;
            Pet Food & Supplies; Pet Grooming; Veterinary; Shopping; Books; Clothing; Electronics & Software;
            Hobbies; Sporting Goods; Taxes; Federal Tax; Local Tax; Property Tax; Sales Tax; State Tax; Transfer;
            Credit Card Payment; Transfer for Cash Spending; Travel; Air Travel; Hotel; Rental Car & Taxi;
            Vacation; Cash & ATM; Check""";

    private static final TestBudget BUDGET = new TestBudget("""
            Food>🍕 Meals Out; Food>Groceries; Food>Coffee; Petrol; +Wages; Mortgage / Rent; Utilities; Holidays; Medical;
            Transfers; Shopping; Table Tennis; Narrowboat Upkeep; Trip 2025; 🎁""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GROCERY                   | Groceries
            Groceires                 | Groceries
            Supermarché               | Groceries
            Household:Groceries       | Groceries
            dining_out                | 🍕 Meals Out
            Resturants                | 🍕 Meals Out
            FOOD_AND_DRINK_COFFEE     | Coffee
            Transportation-Fuel       | Petrol
            Gas                       | Petrol
            Utilities:Gas             | Utilities
            Gehalt                    | Wages
            Rent & Mortgage           | Mortgage / Rent
            Hotel                     | Holidays
            Dentist                   | Medical
            Credit Card Payment       | Transfers
            narrowboat upkeap         | Narrowboat Upkeep
            🎁                        | 🎁
            Shipping                  |
            Trip 2026                 |
            Veterinary                |
            Gym                       |
            Uncategorised             |
            """)
    void aLabelFindsItsCategoryBySpellingOrByMeaning(String label, String category) {
        assertThat(BUDGET.categoryForLabel(label)).isEqualTo(category);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gas & Fuel              | Gas; Shopping                   | Gas             | true
            Internet Bill           | Broadband                       | Broadband       | true
            Everyday:Groceries      | Food>Groceries                  | Groceries       | true
            Car:Insurance           | Home>Insurance; Auto Insurance  | Auto Insurance  | true
            Auto Insurance          | Car>Insurance; Home>Cover       | Insurance       | true
            Kites                   | Kites (General)                 | Kites (General) | true
            Inflow: Ready to Assign | +Income                         | Income          | true
            Credit Card Payment     | Transfers; =Between Us          | Between Us      | true
            [Savings]               | Savings; =Between Us            | Between Us      | true
            Credit Card Payment     | Transfers                       | Transfers       | false
            Shopping:Kite Club      | Shopping                        | Shopping        | false
            Fast Food               | Restaurants                     | Restaurants     | false
            Late Fee                | Fees                            | Fees            | false
            Dog                     | Pets                            | Pets            | false
            Car:Other               | Car; Other                      | Car             | false
            Transfer Fee            | =Transfer; Fees                 | Fees            | false
            Car:Insurance           | Home>Insurance                  |                 |
            Utilities:Gas           | Gas                             |                 |
            Income:Gifts            | Gifts                           |                 |
            """)
    void aCategoryIsTheSameAsALabelOrMerelyTheNearest(String label, String names, String category, Boolean same) {
        Optional<LabelMatcher.LabelMatch> match = Label.of(label, null).flatMap(new TestBudget(names)::match);

        assertThat(match.map(found -> found.category().name()).orElse(null)).isEqualTo(category);
        assertThat(match.map(LabelMatcher.LabelMatch::same).orElse(null)).isEqualTo(same);
    }

    @Test
    void aNameThatTheFileHasInTwoGroupsIsTheSameOnlyInItsOwn() {
        TestBudget budget = new TestBudget("Ada>Allowance");

        assertThat(budget.match(new Label("Allowance", "Ada", true))).isPresent();
        assertThat(budget.match(new Label("Allowance", "Ben", true))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Transfers; =Entre Nous                          | Entre Nous
            =Hidden; =Credit Card Payment; =Umbuchung       | Umbuchung
            Transfers; =Reimbursements; =Business Expenses  |
            """)
    void theTransferCategoryIsFoundByItsFlags(String names, String category) {
        assertThat(new TestBudget(names).transferCategory()).isEqualTo(Optional.ofNullable(category));
    }

    @Test
    void everyNameOfMintsDefaultListIsKnown() {
        assertThat(MINT.split("\\s*;\\s*", -1))
                .hasSizeGreaterThan(100)
                .allSatisfy(name -> assertThat(Meanings.of(name, null)).as(name).isNotEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " - ", "UNCATEGORIZED", "N/A", "Sans catégorie"})
    void aLabelThatMeansNoCategoryIsIgnored(String label) {
        assertThat(Label.of(label, null)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Groceries", "Other Income", "🎁"})
    void aLabelThatNamesACategoryIsKept(String label) {
        assertThat(Label.of(label, null)).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            XQ ZV     | Food & Drink | 🍕 Meals Out
            STARBUCKS | Food & Drink | Coffee
            STARBUCKS | Meals Out    | 🍕 Meals Out
            SAFEWAY   | Shopping     | Shopping
            SAFEWAY   | Paycheck     | Groceries
            """)
    void aLabelOutweighsABrandUnlessItIsBroaderOrGoesTheWrongWay(String description, String label, String category) {
        assertThat(BUDGET.categoryOf(
                        new Evidence(description, null, new Label(label, null, false), null, BigDecimal.TEN.negate())))
                .isEqualTo(category);
    }
}
