package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowView;
import app.tiffin.imports.view.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartsTest extends AgainstTotals {

    private static final String SALARY = """
            !Type:Bank
            D03/13/2026
            T2400.00
            PZorblat
            SIncome
            $3000.00
            STaxes
            EWithheld
            $-500.00
            S[Savings]
            $-100.00
            ^
            """;

    @Test
    void aQifsPartsKeepTheirCategoriesAndAnUndoTakesAllBack() {
        ImportView done = send("Checking", SALARY);

        assertThat(totals()).containsExactly("Income 3000.00", MOVES + " -100.00", "Taxes -500.00");
        assertThat(api.part(done, "/summary").as(Summary.class).spending())
                .containsExactly(new Summary.Spending("Taxes", "usd", "-500.00"));
        assertThat(done.progress().total()).as("a row and its split").isEqualTo(2);

        api.control(done, "undo");
        assertThat(budget.transactions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            Date,Description,Amount,Fee,Balance
            2026-03-13,Aldi,-10.00,0.00,490.00
            2026-03-14,Aldi,-50.00,1.25,438.75
            """, """
            Date,Description,Amount,Total fees,Balance
            2026-03-13,Aldi,-10.00,0.00,490.00
            2026-03-14,Aldi (fee: 1.25 USD),-51.25,1.25,438.75
            """, """
            Date,Name,Gross,Fee,Net
            2026-03-13,Aldi,-10.00,0.00,-10.00
            2026-03-14,Aldi,-50.00,-1.25,-51.25
            """})
    void onlyTheFeeIsABankFeeHoweverTheFileGivesIt(String file) {
        send("Checking", file);

        assertThat(totals()).containsExactly("Bank Fees -1.25", "Groceries -60.00");
    }

    @Test
    void aUserSplitsARowInPartsThatAddUpAndTheyOutlastANewPlan() {
        ImportView preview = api.upload("Date,Description,Amount\n2026-03-13,Aldi,-30.00\n", "account=Checking", SIGN);
        String parts = "{'parts':[{'amount':'-20','categoryId':%d},{'amount':'%s','categoryId':%d}]}";
        long groceries = budget.categoryId("Groceries");
        long household = budget.categoryId("Household");

        assertThat(api.edit(preview, 2, parts.formatted(groceries, "-9", household))
                        .problem(422))
                .contains("-1.00 is left over");
        api.edit(preview, 2, parts.formatted(groceries, "-10", household)).as(RowView.class);
        api.control(api.change(preview, "{}"), "commit");

        assertThat(totals()).containsExactly("Groceries -20.00", "Household -10.00");
    }

    @Test
    void joinedPartsAreSentWhole() {
        ImportView preview = api.upload(SALARY, "account=Checking");

        assertThat(api.edit(preview, 2, "{'parts':[]}").as(RowView.class).parts())
                .isEmpty();
        api.control(preview, "commit");

        assertThat(totals()).containsExactly("Income 2400.00");
    }

    @Test
    void anUndoLeavesARowThatTheUserSplit() {
        ImportView done = send("Checking", "Date,Description,Amount\n2026-03-13,Aldi,-30.00\n");
        budget.split(budget.imported().get(0).id());

        assertThat(api.control(done, "undo").counts().sent()).isEqualTo(1);
        assertThat(budget.transactions()).hasSize(3);
    }
}
