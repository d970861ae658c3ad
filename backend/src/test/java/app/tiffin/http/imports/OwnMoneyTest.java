package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowView;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnMoneyTest extends AgainstTotals {

    private static final String HEADER = "Date,Description,Amount\n";

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void aWalletsPurchaseCountsOnceUnderItsMerchant(boolean walletFirst, boolean fundingIsARow) {
        send("create:My PayPal", HEADER + "2025-01-13,Aldi,-1.00\n");
        String wallet = "Date,Name,Type,Amount\n2026-03-13,Aldi,Payment,-41.50\n"
                + (fundingIsARow ? "2026-03-13,,Kartengutschrift,41.50\n" : "");
        List<Runnable> files =
                new ArrayList<>(List.of(() -> send("Credit Card", HEADER + "2026-03-14,PAYPAL *ZORBLAT,-41.50\n")));
        files.add(walletFirst ? 0 : 1, () -> send("My PayPal", wallet));

        files.forEach(Runnable::run);

        assertThat(spendingAndIncome()).containsExactly("Groceries -42.50");
    }

    @ParameterizedTest
    @CsvSource({"Funding Source", "Account"})
    void whatACardPaidForLeavesAWalletsBalanceAlone(String header) {
        send("Checking", "Date,Type,Counterparty,Amount,Fee,Net," + header + "\n" + """
2026-03-13,Payment,Kit Marsh,70.00,0.00,70.00,Wallet balance
2026-03-14,Payment,Ray Dunn,-80.00,0.00,-80.00,Visa 4417
2026-03-15,Cash out,,-20.00,0.00,-20.00,Visa 4417
""");

        assertThat(budget.balance("Checking")).isEqualByComparingTo("50.00");
    }

    @Test
    void balancesInColumnsOfTheirOwnSetTheAccounts() {
        send("Checking", """
Date,To,Amount,Funding Source,Beginning Balance,Ending Balance
,,,,40.00,
2026-03-13,Kit Marsh,-15.00,Wallet balance,,
2026-03-14,Ray Dunn,-80.00,Visa 4417,,
,,,,,25.00
""");

        assertThat(budget.balance("Checking")).isEqualByComparingTo("25.00");
    }

    @Test
    void anInvestmentAccountMovesInWithItsOpeningBalance() {
        send(
                "create:Fund",
                "!Account\nNFund\nTInvst\n^\n!Type:Invst\nD3/13/2026\nNCash\nT700.00\nPOpening Balance\nL[Fund]\n^\nD3/17/2026\nNBuy\nYAcme\nT150.00\n^\n");

        assertThat(budget.balance("Fund")).isEqualByComparingTo("550.00");
    }

    @Test
    void aTotalHasItsFeeSplitOff() {
        ImportView preview = api.upload(
                "Date,To,Amount (total),Amount (fee)\n2026-03-14,Ray Dunn,-103.00,-3.00\n", "account=Checking", SIGN);

        assertThat(api.rows(preview).get(0).parts())
                .extracting(part -> part.amount())
                .containsExactly("-100.00", "-3.00");
    }

    @Test
    void aConversionPairsByTheAmountThatOneLegStates() {
        send("Checking", HEADER + "2026-03-13,Sent to Quuxly Ltd 910.50 EUR,-1000.00\n");

        ImportView euros = send("Girokonto", HEADER + "2026-03-14,Transfer from Quuxly Ltd,910.50\n");

        assertThat(api.rows(euros).get(0).transfer().reason()).contains("states the other's amount");
        assertThat(spendingAndIncome()).isEmpty();
    }

    @Test
    void aFileWithABalanceInEachCurrencySendsEachToItsAccount() {
        ImportView asked = api.upload("""
                Date,Description,Amount,Currency,Balance
                2026-03-13,Aldi,-5.00,USD,195.00
                2026-03-14,Exchanged to EUR,-110.00,USD,85.00
                2026-03-14,Exchanged to EUR,100.00,EUR,100.00
                2026-03-15,Aldi,-7.00,EUR,93.00
                """);
        api.control(api.change(asked, "{'account':'Checking'}"), "commit");

        assertThat(budget.balance("Checking")).isEqualByComparingTo("85");
        assertThat(budget.balance("Girokonto")).isEqualByComparingTo("93");
        assertThat(spendingAndIncome()).containsExactly("Groceries -12.00");
    }

    @ParameterizedTest
    @CsvSource({
        "Checking, Counter Credit, K MOSS Sent from Monzo, General, 410.00",
        "Checking, Debit, FIDELITY NATIONAL TITLE PAYMENT, General, -850.00",
        "Checking, Faster payment, Jane Holt, Transfers, -950.00",
        "Credit Card, Sale, QUUXLY AUTOPAY PAYMENT, General, -140.00"
    })
    void aPaymentWithSomebodyElseIsNotHiddenAsATransfer(
            String account, String type, String text, String label, String amount) {
        send(
                account,
                "Date,Type,Description,Category,Amount\n2026-03-13,%s,%s,%s,%s\n".formatted(type, text, label, amount));

        assertThat(spendingAndIncome()).singleElement().asString().endsWith(" " + amount);
    }

    @Test
    void anAppsBalanceAdjustmentIsNeitherSpendingNorIncome() {
        send("Savings", HEADER + "2026-03-13,Reconciliation Balance Adjustment,-4000.00\n");

        assertThat(totals()).containsExactly(MOVES + " -4000.00");
    }

    @Test
    void moneyThatQuickenMovesIntoABrokerageIsATransfer() {
        send("create:Brokerage", "!Type:Invst\nD3/15/2026\nNXIn\nT500.00\nL[Checking]\n$500.00\n^\n");

        assertThat(totals()).containsExactly(MOVES + " 500.00");
    }

    @Test
    void tradesAreNoSpendingAndDividendsAreIncome() {
        send("create:Brokerage", """
                Date,Action,Symbol,Description,Commission,Net Amount
                2026-03-13,Buy,WMT,WALMART INC,4.00,-504.00
                2026-03-14,Sell,SBUX,STARBUCKS CORP,,200.00
                2026-03-15,Dividend,WMT,DIVIDEND,,3.10
                """);

        assertThat(spendingAndIncome()).containsExactly("Bank Fees -4.00", "Income 3.10");
    }

    @Test
    void aLoansPaymentCountsWhereItLeavesTheBankAndOnlyItsPrincipalLowersTheDebt() {
        send("Checking", HEADER + "2026-03-13,ELM MORTGAGE PAYMENT,-250.00\n2026-04-13,ELM MORTGAGE PAYMENT,-250.00\n");

        send("create:Home Loan", """
                Date,Description,Amount,Principal,Interest,Principal Balance
                2026-03-14,Payment,250.00,203.00,47.00,9797.00
                2026-04-14,Payment,250.00,205.00,45.00,9592.00
                """);

        assertThat(spendingAndIncome()).containsExactly("Mortgage -500.00");
        assertThat(budget.balance("Home Loan")).isEqualByComparingTo("-9592");
        assertThat(budget.monthEnds("Home Loan")).containsEntry("2026-03", "9797.00");
        assertThat(api.call("GET /coverage").each("accounts", "agrees")).containsOnly("true");
    }

    @Test
    void aLoanThatListsItsInterestCountsThatAndNotThePayment() {
        send("Checking", HEADER + "2026-03-13,ELM MORTGAGE,-250.00\n");

        send("create:Home Loan", HEADER + "2026-03-13,Interest charged,-47.00\n2026-03-14,Payment received,250.00\n");

        assertThat(spendingAndIncome()).containsExactly("Interest Paid -47.00");
    }

    @Test
    void aPairMadeByHandChangesTheLegThatWasImportedAndOutlastsANewPlan() {
        send("Checking", HEADER + "2026-03-13,Aldi,-300.00\n");
        ImportView preview = api.upload(HEADER + "2026-03-20,QUUXLY,298.00\n", "account=Savings", SIGN);
        String leg = api.part(preview, "/rows/2/legs").each("legs", "id").get(0);

        api.edit(preview, 2, "{'otherLeg':'" + leg + "'}").as(RowView.class);
        ImportView done = api.control(api.change(preview, "{}"), "commit");

        assertThat(totals()).containsExactly(MOVES + " -2.00");
        api.control(done, "undo");
        assertThat(totals()).containsExactly("Groceries -300.00");
    }

    @Test
    void aBrokenPairFreesTheLegThatWasImported() {
        ImportView out =
                api.upload(HEADER + "2026-03-13,IB 0031 R OKAFOR,-310.00\n", "account=Checking", SIGN, "bundle=b");
        ImportView in = api.upload(HEADER + "2026-03-16,R OKAFOR 5512,310.00\n", "account=Savings", SIGN, "bundle=b");
        api.control(out, "commit");
        assertThat(totals()).containsExactly(MOVES + " -310.00");

        api.edit(api.atRest(in), 2, "{'transfer':false}").as(RowView.class);
        api.control(in, "commit");

        assertThat(totals()).containsExactly("none 0.00");
    }
}
