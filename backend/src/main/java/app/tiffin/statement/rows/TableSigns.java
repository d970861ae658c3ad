package app.tiffin.statement.rows;

import static app.tiffin.statement.resolve.Weighing.CLEAR;
import static app.tiffin.statement.resolve.Weighing.HINT;
import static app.tiffin.statement.resolve.Weighing.PROOF;
import static app.tiffin.statement.value.Sign.OUT_IS_NEGATIVE;
import static app.tiffin.statement.value.Sign.OUT_IS_POSITIVE;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.resolve.BalanceChain;
import app.tiffin.statement.resolve.Booking;
import app.tiffin.statement.resolve.Decision;
import app.tiffin.statement.resolve.SignFindings;
import app.tiffin.statement.resolve.Weighing;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Sign;
import java.util.List;
import java.util.stream.Stream;

/** What a table tells about the meaning of its signs, where no flag or column states it. */
final class TableSigns {

    private static final int FEW_ROWS = 3;

    private final Table table;
    private final Roles roles;
    private final List<Booking> sample;
    private final AccountTraits account;
    private final List<BalanceChain> balances;
    private final int trend;
    private final SignFindings findings;
    private final Weighing<Sign> weighing;
    private final long negatives;
    private final long positives;
    private final boolean twoColumns;

    private TableSigns(AccountTraits account, List<Booking> undirected, List<BalanceChain> balances) {
        table = account.table();
        roles = account.roles();
        this.balances = balances;
        this.account = account;
        trend = trendOf(balances);
        sample = undirected.subList(0, Math.min(undirected.size(), SignFindings.SAMPLE));
        findings = new SignFindings(sample);
        weighing = findings.weighing();
        negatives = undirected.stream().filter(Booking::isNegative).count();
        positives = undirected.size() - negatives;
        twoColumns = roles.has(Role.OPPOSITE_AMOUNT);
    }

    /** Where every row states its direction, the implied sign stands: a remembered layout may need it later. */
    static Decision<Sign> decide(AccountTraits account, List<List<Booking>> parts, Sign implied) {
        List<Booking> undirected = SignFindings.goingBySign(parts);
        if (undirected.isEmpty()) {
            return Decision.settled(implied);
        }
        List<BalanceChain> balances =
                parts.stream().map(part -> Booking.chain(part, Booking::amount)).toList();

        if (account.isLoan()) {
            return SignFindings.ofLoan(undirected, trendOf(balances));
        }
        return new TableSigns(account, undirected, balances).decide();
    }

    private static int trendOf(List<BalanceChain> balances) {
        return Integer.signum(balances.stream()
                .mapToInt(chain -> chain.trend() * chain.holding())
                .sum());
    }

    private Decision<Sign> decide() {
        if (table.hasHeading(Keyword.SECURITY) && !twoColumns) {
            // Most of a broker's rows may well be income.
            boolean bought = sample.stream()
                    .anyMatch(row -> row.isNegative() && row.entry().mentions(Keyword.PURCHASE));
            weighing.favour(
                    OUT_IS_NEGATIVE, bought ? 2 * PROOF : HINT, "brokerage", "A broker writes purchases as negative.");
            doubtUnsignedAmounts();
            return findings.decide();
        }
        if (twoColumns) {
            weighTwoColumns();
        } else {
            weighShares();
        }
        weighBalance();
        weighHeaders();
        weighLabels();
        if (findings.leader() == OUT_IS_NEGATIVE) {
            doubtNegativeSpending();
        } else {
            doubtPositiveSpending();
        }
        doubtUnsignedAmounts();
        return twoColumns ? findings.decide(this::label) : findings.decide();
    }

    /** The first column's amounts count as positive, and the second's as negative. */
    private void weighTwoColumns() {
        if (negatives == 0 || positives >= negatives) {
            weighing.favour(OUT_IS_POSITIVE, HINT, "debitFirst", "Of two columns, the first is usually money out.");
        }
        if (negatives > 0 && positives > negatives) {
            weighing.favour(OUT_IS_POSITIVE, HINT, "busierColumn", "The first column has more rows, as spending has.");
        }
    }

    private void weighShares() {
        if (negatives > positives) {
            weighing.favour(
                    OUT_IS_NEGATIVE, CLEAR, "mostlyNegative", "Most amounts are negative, and most rows are spending.");
        } else if (negatives == positives) {
            weighing.favour(OUT_IS_NEGATIVE, HINT, "usualSign", "Most banks write money out as negative.");
        } else if (account.isCard() && (negatives + positives > 2 || !account.isContinental())) {
            // A deposit or two on a continental debit card look the same as charges.
            weighing.favour(
                    OUT_IS_POSITIVE,
                    CLEAR + 1,
                    "cardCharges",
                    "The headers are a card's, and most amounts are positive.");
        } else if (negatives * 2 < positives) {
            weighing.favour(
                    OUT_IS_POSITIVE, HINT, "mostlyPositive", "Most amounts are positive, and most rows are spending.");
        }
    }

    /**
     * A card's balance may be a debt, so the balance counts only as a hint where it would make nearly all rows income.
     */
    private void weighBalance() {
        if (account.isCard()) {
            return;
        }
        if (trend > 0) {
            boolean mayBeDebt = negatives * 2 < positives || (twoColumns && positives == 0);
            weighing.favour(
                    OUT_IS_NEGATIVE, mayBeDebt ? HINT : CLEAR, "balanceRises", "The balance rises with the amounts.");
        } else if (trend < 0 && (twoColumns || negatives <= positives)) {
            weighing.favour(OUT_IS_POSITIVE, CLEAR, "balanceFalls", "The balance falls by the amounts.");
        }
    }

    private void weighHeaders() {
        if (headerNamesOneSide()) {
            Sign sign = amountHeading().has(HeaderTerm.DEBIT) ? OUT_IS_POSITIVE : OUT_IS_NEGATIVE;
            weighing.favour(sign, CLEAR, "amountHeader", "The amount's header says which way positive amounts go.");
        } else if (habitsApply()) {
            weighing.favour(
                    OUT_IS_NEGATIVE,
                    account.isBankAccount() ? HINT : 0,
                    "bankAccount",
                    "The headers are a bank account's.");
            weighing.favour(
                    OUT_IS_NEGATIVE,
                    account.isContinental() ? HINT : 0,
                    "decimalComma",
                    "Countries with a decimal comma write money out as negative.");
        }
    }

    /** Refunds have such categories too, so this only confirms what the other findings favour. */
    private void weighLabels() {
        if (sample.size() > FEW_ROWS
                && positives > negatives
                && !twoColumns
                && findings.leader() == OUT_IS_POSITIVE
                && sample.stream().filter(this::isLabelledSpending).count() * 2 > sample.size()) {
            weighing.favour(
                    OUT_IS_POSITIVE,
                    CLEAR,
                    "spendingLabels",
                    "Most rows are positive and have a category of spending.");
        }
    }

    private boolean isLabelledSpending(Booking booking) {
        return !booking.isNegative()
                && Stream.of(booking.entry().text().split(",", -1)).anyMatch(Keyword.SPENDING_LABEL::is);
    }

    private void doubtNegativeSpending() {
        if (positives > negatives && !account.isBankAccount()) {
            weighing.doubt(HINT, "mostlyIncome", "Most rows would be income.");
        }
        if (isQuietMonth()
                && positives == 0
                && account.hasColumnsOfACard()
                && !account.isContinental()
                && (account.isSurelyCard() || findings.words().points() <= 0)) {
            weighing.doubt(PROOF, "mayBeRefunds", "A card's few rows could all be refunds.");
        }
    }

    private void doubtPositiveSpending() {
        if (account.isCard()) {
            return;
        }
        if (trend > 0 && !findings.words().hasCardPayment()) {
            weighing.doubt(
                    PROOF,
                    "mayBeTakings",
                    "A shop's takings read like a card's purchases, and raise the balance as those raise a debt.");
        }
        if (isQuietMonth() && negatives == 0 && !headersSpeak() && trend == 0) {
            weighing.doubt(PROOF, "mayBeDeposits", "An account's few rows could all be deposits.");
        }
    }

    /** With no minus anywhere, the direction may stand in a column that was not understood. */
    private void doubtUnsignedAmounts() {
        if (negatives == 0
                && (findings.words().isDivided()
                        || balances.stream().anyMatch(chain -> chain.holdingInSize() > chain.holding())
                        || account.mayHaveFlags())) {
            weighing.doubt(PROOF, "mayBeUnsigned", "No amount has a minus, yet the rows seem to go both ways.");
        }
    }

    private boolean isQuietMonth() {
        return negatives + positives <= FEW_ROWS && !twoColumns;
    }

    private boolean headersSpeak() {
        return headerNamesOneSide() || (habitsApply() && (account.isBankAccount() || account.isContinental()));
    }

    private boolean headerNamesOneSide() {
        return amountHeading().has(HeaderTerm.DEBIT) != amountHeading().has(HeaderTerm.CREDIT) && positives > negatives;
    }

    private boolean habitsApply() {
        return !twoColumns
                && !(account.isCard() && positives > negatives)
                && (negatives > 0 || table.hasHeading(HeaderTerm.BALANCE));
    }

    private Heading amountHeading() {
        return table.heading(roles.column(Role.AMOUNT));
    }

    private String label(Sign sign) {
        return "Money out is in column "
                + (1 + roles.column(sign == OUT_IS_POSITIVE ? Role.AMOUNT : Role.OPPOSITE_AMOUNT));
    }
}
