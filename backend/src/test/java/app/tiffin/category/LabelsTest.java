package app.tiffin.category;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.Category;
import app.tiffin.category.knowledge.Meanings;
import java.math.BigDecimal;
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

    @Test
    void ofTwoCategoriesWithOneNameTheLabelsGroupDecides() {
        Categoriser categoriser = new TestBudget("Car>Insurance; Home>Insurance").categoriser();

        assertThat(categoriser.categoryForLabel("Home:Insurance").map(Category::group))
                .contains("Home");
        assertThat(categoriser.categoryForLabel("Auto Insurance").map(Category::group))
                .contains("Car");
    }

    @Test
    void everyNameOfMintsDefaultListIsKnown() {
        assertThat(MINT.split("\\s*;\\s*", -1))
                .hasSizeGreaterThan(100)
                .allSatisfy(name -> assertThat(Meanings.of(name, null)).as(name).isNotEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " - ", "UNCATEGORIZED", "N/A", "Sans catégorie", "Hide from Budgets & Trends"})
    void someLabelsSayNothing(String label) {
        assertThat(Labels.isBlank(label)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Groceries", "Other Income", "🎁"})
    void othersSaySomething(String label) {
        assertThat(Labels.isBlank(label)).isFalse();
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
        assertThat(BUDGET.categoryOf(new Evidence(description, null, label, null, BigDecimal.TEN.negate())))
                .isEqualTo(category);
    }
}
