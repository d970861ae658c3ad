package app.tiffin.http.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.CategoryFlags;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowView;
import app.tiffin.imports.view.Summary;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxTransaction;
import app.tiffin.text.Amounts;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class TransfersTest extends AgainstTheSandbox {

    private static final String OUT = """
            Date,Description,Amount
            2026-03-13,IB 0031 R OKAFOR,-310.00
            2026-03-14,ZORBLAT,-20.00
            """;
    private static final String IN = """
            Date,Description,Amount
            2026-03-16,R OKAFOR 5512,310.00
            2026-03-17,QUUXLY,20.00
            """;
    private static final String SIGN = "sign=out-is-negative";

    @Test
    void theLegInTheBudgetIsAmendedPairsOnceAndComesBackWithAnUndo() {
        long moves = budget.addCategory("Entre Nous", CategoryFlags.TRANSFER);
        budget.addCategory("Transfers");
        api.upload(OUT, "account=Checking", SIGN, "commit=true");
        ImportView second = api.upload(IN, "account=Savings", SIGN);
        ImportView rival = api.upload(IN.replace("5512", "7000"), "account=Synced Checking", SIGN);

        assertThat(otherAccounts(second)).containsExactly("Checking", null);
        assertThat(summary(second).transfers()).isEqualTo(1);
        assertThat(summary(second).totals().get(0).moneyIn()).isEqualTo("20.00");

        api.control(second, "commit");
        assertThat(otherAccounts(api.upload(IN.replace("5512", "8000"), "account=Synced Checking", SIGN)))
                .containsOnlyNulls();
        assertThat(otherAccounts(api.control(rival, "commit"))).containsOnlyNulls();
        assertThat(amountsIn(moves)).containsExactly("-310.00", "310.00");

        api.control(second, "undo");
        assertThat(amountsIn(moves)).isEmpty();
    }

    @Test
    void ourOwnGuessGivesWayButTheUsersCategoryStands() {
        long moves = budget.addCategory("Moves", CategoryFlags.TRANSFER);
        budget.addCategory("Gifts");
        long rent = budget.addCategory("Rent");
        ImportView first = api.upload("""
                Date,Description,Amount,Category
                2026-03-13,IB 0031 R OKAFOR,-310.00,Gifts
                2026-03-14,IB 0032 T QUILL,-45.00,Gifts
                """, "account=Checking", SIGN);
        api.edit(first, 3, "{'categoryId':" + rent + "}");
        ImportView second = api.upload(IN + "2026-03-17,T QUILL 5513,45.00\n", "account=Savings", SIGN);
        api.control(first, "commit");

        api.control(api.change(second, "{}"), "commit");

        assertThat(amountsIn(rent)).containsExactly("-45.00");
        assertThat(amountsIn(moves)).containsExactly("-310.00", "310.00", "45.00");
    }

    @Test
    void bothPreviewsOfABundleShowThePairAndEitherMayGoFirst() {
        long moves = budget.addCategory("Moves", CategoryFlags.TRANSFER);
        ImportView first = api.upload(OUT, "account=Checking", SIGN, "bundle=march");
        ImportView second = api.upload(IN, "account=Savings", SIGN, "bundle=march");

        assertThat(otherAccounts(first)).containsExactly("Savings", null);
        assertThat(otherAccounts(second)).containsExactly("Checking", null);

        assertThat(otherAccounts(api.change(second, "{'account':'Checking'}"))).containsOnlyNulls();
        assertThat(api.rows(first)).extracting(RowView::transfer).containsOnlyNulls();
        assertThat(api.rows(first)).extracting(RowView::category).containsOnlyNulls();

        api.control(api.change(second, "{'account':'Savings'}"), "commit");
        api.control(first, "commit");
        assertThat(amountsIn(moves)).containsExactly("-310.00", "310.00");
    }

    @Test
    void twoFilesThatAreSentAtOnceStillPair() {
        long moves = budget.addCategory("Moves", CategoryFlags.TRANSFER);

        List.of(
                        api.post(OUT.getBytes(UTF_8), "account=Checking", SIGN, "commit=true"),
                        api.post(IN.getBytes(UTF_8), "account=Savings", SIGN, "commit=true"))
                .forEach(reply -> api.atRest(reply.as(ImportView.class)));

        assertThat(amountsIn(moves)).containsExactly("-310.00", "310.00");
    }

    @Test
    void aLegThatTwoFilesShareGetsTheCategoryWhicheverSendsIt() {
        long moves = budget.addCategory("Moves", CategoryFlags.TRANSFER);
        ImportView paired = api.upload(OUT, "account=Checking", SIGN, "bundle=march");
        ImportView savings = api.upload(IN, "account=Savings", SIGN, "bundle=march");
        ImportView copy = api.upload(OUT, "account=Checking", SIGN, "bundle=march");

        List.of(copy, savings, paired).forEach(each -> api.control(each, "commit"));

        assertThat(amountsIn(moves)).containsExactly("-310.00", "310.00");
    }

    @Test
    void aBrokenPairStaysBrokenInBothPreviews() {
        long moves = budget.addCategory("Transfer", CategoryFlags.TRANSFER);
        ImportView first = api.upload(
                OUT.replace("IB 0031 R OKAFOR", "ONLINE TRANSFER"), "account=Checking", SIGN, "bundle=march");
        ImportView second = api.upload(IN.replace("R OKAFOR", "DEPOSIT"), "account=Savings", SIGN, "bundle=march");

        assertThat(api.edit(second, 3, "{'transfer':false}").problem(422)).contains("no transfer");
        assertThat(api.edit(second, 2, "{'transfer':false}").as(RowView.class).transfer())
                .isNull();

        assertThat(otherAccounts(api.change(first, "{}"))).containsOnlyNulls();
        api.control(first, "commit");
        api.control(second, "commit");
        assertThat(amountsIn(moves)).isEmpty();
    }

    @Test
    void aMissingCategoryIsOfferedAndCreatedUnderAFreeName() {
        budget.addArchivedCategory("Payment, Transfer");
        api.upload(OUT, "account=Checking", SIGN, "commit=true");
        ImportView preview = api.upload(IN, "account=Savings", SIGN);
        assertThat(summary(preview).transfersWithoutCategory()).isEqualTo(1);

        assertThat(api.call("POST /categories/transfer").status()).isEqualTo(200);

        assertThat(summary(api.atRest(preview)).transfersWithoutCategory()).isZero();
        api.control(preview, "commit");
        assertThat(amountsIn(budget.categoryId("Transfers"))).containsExactly("-310.00", "310.00");
    }

    @Test
    void aPaymentToAnotherPersonStaysInTheTotals() {
        budget.addCategory("Payment, Transfer", CategoryFlags.TRANSFER);

        ImportView preview = api.upload("""
                Date,Description,Amount
                2026-03-13,ZELLE TRANSFER TO MARIA LOPEZ,-60.00
                2026-03-14,ONLINE TRANSFER TO SAVINGS,-500.00
                """, "account=Checking", SIGN);

        assertThat(summary(preview).totals().get(0).moneyOut()).isEqualTo("-60.00");
    }

    @Test
    void theOtherAccountsAreListedOnlyIfOneHasHadAnOppositeAmount() {
        for (int row = 0; row <= 2_000; row++) {
            budget.add("Savings", "2026-03-10", "Shop", "-1.00");
        }
        ImportView preview = api.upload(OUT, "account=Checking", SIGN);
        assertThat(listingsToPlanAgain(preview)).as("the changes, and Checking").isEqualTo(2);

        SandboxTransaction leg = budget.add("Savings", "2026-03-16", "R OKAFOR 5512", "310.00");
        api.change(preview, "{}");
        assertThat(otherAccounts(preview)).containsExactly("Savings", null);

        restart(Sandbox.TOKEN);
        api.change(preview, "{}");
        assertThat(otherAccounts(preview)).containsExactly("Savings", null);

        budget.delete(leg.id());
        api.change(preview, "{}");
        assertThat(otherAccounts(preview)).containsOnlyNulls();
    }

    private long listingsToPlanAgain(ImportView preview) {
        int before = sandbox.requests().size();
        api.change(preview, "{}");
        return sandbox.requests().stream()
                .skip(before)
                .filter("GET /transactions"::equals)
                .count();
    }

    private List<String> otherAccounts(ImportView anImport) {
        return api.rows(anImport).stream()
                .map(row -> row.transfer() == null ? null : row.transfer().accountName())
                .toList();
    }

    private Summary summary(ImportView anImport) {
        return api.part(anImport, "/summary").as(Summary.class);
    }

    private List<String> amountsIn(long category) {
        return budget.transactions().stream()
                .filter(row -> Objects.equals(row.categoryId(), category))
                .map(SandboxTransaction::amount)
                .map(Amounts::text)
                .toList();
    }
}
