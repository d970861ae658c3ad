package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.view.ImportView;
import app.tiffin.lunchmoney.Connection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Exports as each app writes them. */
class MovingInTest extends AgainstTheSandbox {

    private static final String CREATE = "createCategories=true";

    @Test
    void ynabKeepsItsGroupsAndItsTransfers() {
        budget.addGroup("Home", "Rent");
        budget.addArchivedCategory("Pottery");
        budget.addCategory("Car");
        budget.addCategory("Gas");
        budget.addCategory("Shopping");

        ImportView preview = api.upload("""
                "Account","Flag","Date","Payee","Category Group/Category","Category Group","Category","Memo","Outflow","Inflow","Cleared"
                "Checking","","03/13/2026","Acme","Inflow: Ready to Assign","Inflow","Ready to Assign","",$0.00,$900.00,"Cleared"
                "Checking","","03/14/2026","Northway","Car: Insurance","Car","Insurance","",$90.00,$0.00,"Cleared"
                "Checking","","03/14/2026","Southgate","Home: Insurance","Home","Insurance","",$40.00,$0.00,"Cleared"
                "Checking","","03/15/2026","Zorblat","Car: Gas & Fuel","Car","Gas & Fuel","",$30.00,$0.00,"Cleared"
                "Checking","","03/15/2026","Quuxly","Shopping: Pottery","Shopping","Pottery","",$0.00,$8.00,"Cleared"
                "Checking","","03/16/2026","Transfer : Elm Visa","","","","",$400.00,$0.00,"Cleared"
                "Elm Visa","","03/16/2026","Transfer : Checking","","","","",$0.00,$400.00,"Cleared"
                "Checking","","03/17/2026","Transfer : Mortgage","Home: Mortgage","Home","Mortgage","",$700.00,$0.00,"Cleared"
                "Mortgage","","03/17/2026","Transfer : Checking","","","","",$0.00,$700.00,"Cleared"
                """, CREATE, "createAccounts=true");

        List<String> created = List.of(
                "+Income",
                "Car (group)>Insurance (Car)",
                "Home>Insurance (Home)",
                "Gas",
                "Shopping (group)>Pottery (Shopping)",
                "=Transfer",
                "=Transfer",
                "Home>Mortgage",
                "=Transfer");
        assertThat(categories(preview)).isEqualTo(created);
        assertThat(preview.accounts()).extracting(Route::type).containsExactly("cash", "credit", "loan");
        assertThat(api.rows(preview)).filteredOn(row -> row.transfer() != null).hasSize(4);

        int before = budgetsCategories().size();
        assertThat(categories(api.change(preview, "{}"))).isEqualTo(created);
        assertThat(budgetsCategories()).as("a second plan creates nothing").hasSize(before);
    }

    @Test
    void anExportsLabelOutranksHistoryAndABanksDoesNot() {
        budget.addCategory("Groceries");
        budget.addCategory("Household");
        Stream.of("01", "08", "15", "22")
                .forEach(day -> budget.add("Savings", "2026-01-" + day, "Costco", "-80.00", "Groceries"));

        assertThat(categories(api.upload("""
                Date,Merchant,Category,Account,Original Statement,Notes,Amount,Tags
                2026-03-13,Costco,Household,Checking,COSTCO WHSE 12,,-81.00,
                """, "sign=out-is-negative"))).containsExactly("Household");
        assertThat(categories(api.upload("""
                Date,Description,Category,Amount
                2026-03-13,COSTCO WHSE 12,Household,-81.00
                """, "account=Checking", "sign=out-is-negative")))
                .containsExactly("Groceries");
    }

    @Test
    void mintsAndActualsTransfersGoToTheFlaggedCategory() {
        budget.addCategory("Moves", CategoryFlags.TRANSFER);

        assertThat(categories(api.upload("""
                Date,Description,Original Description,Amount,Transaction Type,Category,Account Name,Labels,Notes
                3/13/2026,Elm,ELM WEB 1,50.00,debit,Credit Card Payment,Checking,,
                3/14/2026,Acme,ACME 2,70.00,credit,Bonus,Checking,,
                """, CREATE))).containsExactly("=Moves", "+Bonus");
        assertThat(categories(api.upload("""
                Account,Date,Payee,Notes,Category,Amount,Split_Amount,Cleared
                Checking,2026-04-13,Savings,,,-25.00,0,Cleared
                Savings,2026-04-13,Checking,,,25.00,0,Cleared
                Checking,2026-04-14,Zorblat,,Falconry,-9.00,0,Cleared
                """, CREATE, "sign=out-is-negative")))
                .containsExactly("=Moves", "=Moves", "Falconry");
    }

    @Test
    void quickensLevelsBecomeGroupsAndItsBracketsTransfers() {
        String qif = "!Account|NChecking|TBank|^|!Type:Bank"
                + "|D03/13/2026|T-30.00|PZorblat|LAuto:Wax|^|D03/14/2026|T-5.00|PQuuxly|LAuto|^"
                + "|D03/15/2026|T-60.00|PSweep|L[Old Savings]|^|";

        assertThat(categories(api.upload(qif.replace('|', '\n'), CREATE)))
                .containsExactly("Auto>Wax", "Auto>Auto (General)", "=Transfer");
    }

    @Test
    void nothingIsCreatedForAnAccountThatIsLeftOut() {
        ImportView preview = api.upload("""
                Account,Date,Payee,Category,Amount
                Checking,2026-04-14,Zorblat,Falconry,-9.00
                Old Jar,2026-04-15,Quuxly,Pottery,-7.00
                """, "sign=out-is-negative");

        api.change(preview, "{'accounts':{'Old Jar':'skip'},'createCategories':true}");

        assertThat(budgetsCategories()).extracting(Category::name).containsExactly("Falconry");
    }

    /** As {@code Group>Name}, with + before income and = before a transfer. */
    private List<String> categories(ImportView preview) {
        List<Category> all = budgetsCategories();
        return api.rows(preview).stream()
                .map(row -> all.stream()
                        .filter(category -> row.category() != null
                                && category.id() == row.category().id())
                        .map(MovingInTest::describe)
                        .findFirst()
                        .orElse(null))
                .toList();
    }

    private static String describe(Category category) {
        String kind = category.flags().equals(CategoryFlags.TRANSFER) ? "=" : category.income() ? "+" : "";
        return kind + (category.group() == null ? "" : category.group() + ">") + category.name();
    }

    private List<Category> budgetsCategories() {
        return service.context().getBean(Connection.class).foreground().categories();
    }
}
