package app.tiffin.statement.rows;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Decision;
import app.tiffin.statement.Question;
import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Sign;
import app.tiffin.statement.value.Term;
import java.math.BigDecimal;
import java.util.List;

/**
 * Chooses what the sign of an amount means, where no flag or column states it. Points above zero say that money out is
 * negative.
 */
public final class SignVote {

    private static final int CLEAR_LEAD = 2;
    private static final int FEW_ROWS = 3;
    private static final int LONGEST_CODE = 2;
    private static final int LONGEST_FLAG = 14;

    private final Table table;
    private final Roles roles;
    private final List<Booking> open;
    private final RunningBalance balance;
    private final Wording wording;
    private final long negatives;
    private final long positives;
    private final boolean twoColumns;

    private SignVote(Table table, Roles roles, List<Booking> open, RunningBalance balance) {
        this.table = table;
        this.roles = roles;
        this.open = open;
        this.balance = balance;
        wording = new Wording(open, roles);
        negatives =
                open.stream().filter(booking -> booking.amount().signum() < 0).count();
        positives = open.size() - negatives;
        twoColumns = roles.has(Role.OPPOSITE_AMOUNT);
    }

    /** Where every row states its direction, the implied sign stands: a remembered layout may need it later. */
    public static Decision<Sign> decide(Table table, Roles roles, List<Booking> bookings, Sign implied) {
        List<Booking> open =
                bookings.stream().filter(booking -> !booking.directed()).toList();
        return open.isEmpty()
                ? Decision.settled(implied)
                : new SignVote(table, roles, open, RunningBalance.of(bookings, roles)).decide();
    }

    private Decision<Sign> decide() {
        int points = shares() + balance() + headers() + wording.points();
        Sign best = points >= 0 ? Sign.OUT_IS_NEGATIVE : Sign.OUT_IS_POSITIVE;
        boolean clear = Math.abs(points) >= leadNeededFor(best)
                && !contradicts(points)
                && !mayBeUnsigned()
                && !mayAllHaveComeIn(best);
        return new Decision<>(best, clear ? null : question(best));
    }

    /** To call most rows income takes more than one word, unless the headers are those of an account. */
    private int leadNeededFor(Sign sign) {
        boolean mostlyIncome = sign == Sign.OUT_IS_NEGATIVE && positives > negatives;
        return mostlyIncome && !isAccount() ? CLEAR_LEAD + 1 : CLEAR_LEAD;
    }

    /** A shop's takings read like a card's purchases, and its balance rises like a card's debt. */
    private boolean contradicts(int points) {
        boolean mayBeTakings = points < 0 && balance.trend() > 0 && !isCard() && !wording.hasCardPayment();
        return mayBeTakings || wording.points() * points < 0;
    }

    /** A quiet month may hold only a card's refunds, or only an account's deposits, whatever shops they name. */
    private boolean mayAllHaveComeIn(Sign best) {
        if (open.size() > FEW_ROWS || twoColumns) {
            return false;
        }
        return best == Sign.OUT_IS_NEGATIVE
                ? positives == 0 && isCard() && !isContinental()
                : negatives == 0 && !isCard() && headers() == 0 && balance.trend() == 0;
    }

    /** Most rows of most accounts are spending. Of two unnamed columns, the first is usually the debit. */
    private int shares() {
        if (twoColumns) {
            return (negatives > positives ? 1 : -1) - (negatives > 0 && negatives != positives ? 1 : 0);
        }
        if (negatives >= positives) {
            return negatives > positives ? 2 : 1;
        }
        // A deposit or two on a continental debit card look the same as charges.
        if (isCard() && (open.size() > 2 || !isContinental())) {
            return -3;
        }
        return negatives * 2 >= positives ? 0 : -1;
    }

    /** A card's balance may be a debt, so a balance is a mere hint where it would make nearly all rows income. */
    private int balance() {
        int trend = isCard() ? 0 : balance.trend();
        if (trend > 0) {
            boolean mayBeRepayments = twoColumns && positives == 0;
            return negatives * 2 >= positives && !mayBeRepayments ? 2 : 1;
        }
        return negatives > positives && !twoColumns ? 0 : 2 * trend;
    }

    private int headers() {
        Heading amount = table.heading(roles.column(Role.AMOUNT));
        if (amount.has(Term.DEBIT) != amount.has(Term.CREDIT) && positives > negatives) {
            return amount.has(Term.DEBIT) ? -2 : 2;
        }
        if (twoColumns || (isCard() && positives > negatives) || (negatives == 0 && !table.hasHeading(Term.BALANCE))) {
            return 0;
        }
        return (isAccount() ? 1 : 0) + (isContinental() ? 1 : 0);
    }

    /** Positive charges are mostly a habit of cards in English-speaking countries and in East Asia. */
    private boolean isContinental() {
        Numeral first = Numeral.parse(roles.cell(open.get(0).entry().line(), Role.AMOUNT));
        return (first != null && first.provenMark() == DecimalMark.COMMA)
                || table.language()
                        .filter(language -> language.decimalMark() == DecimalMark.COMMA)
                        .isPresent();
    }

    private boolean isAccount() {
        return !isCard() && table.hasHeading(Term.BALANCE, Term.VALUE_DATE, Term.COUNTERPARTY, Term.PAYER, Term.NET);
    }

    /** An account has a column for its debit card too, but leaves it empty for transfers. */
    private boolean isCard() {
        return !table.hasHeading(Term.BALANCE, Term.COUNTERPARTY, Term.PAYER)
                && table.columns().stream()
                        .anyMatch(column -> speaksOfACard(column.heading()) && column.isMostlyFilled());
    }

    /** An app's export of all accounts calls every other party a merchant. */
    private boolean speaksOfACard(Heading heading) {
        return heading.has(Term.CARD, Term.MERCHANT_CODE) || (heading.has(Term.MERCHANT) && !roles.has(Role.ACCOUNT));
    }

    /** With no minus anywhere, these signs hint at a direction that stands in a column which was not understood. */
    private boolean mayBeUnsigned() {
        return negatives == 0
                && (wording.isDivided()
                        || balance.followsNoWay()
                        || table.columns().stream().anyMatch(this::mayHoldFlags));
    }

    private boolean mayHoldFlags(Column column) {
        Heading heading = column.heading();
        int longest = isCard() || roles.of(column.index()) == Role.DESCRIPTION ? LONGEST_CODE : LONGEST_FLAG;
        boolean twoValues = column.distinctValues() == 2
                && column.count(cell -> cell.length() <= longest && Cells.hasLetter(cell))
                        == column.cells().size();
        return heading.has(Term.DIRECTION) || (twoValues && (!heading.isKnown() || heading.has(Term.TYPE)));
    }

    private Question question(Sign best) {
        Booking first = open.get(0);
        String which = first.entry().description().isEmpty()
                ? " on line " + first.entry().line().number()
                : " for " + Cells.quoted(first.entry().description());
        return new Question(
                Answers.SIGN,
                "Did the " + first.amount().abs().toPlainString() + which + " leave your account, or come in?",
                List.of(reading(best), reading(best.opposite())));
    }

    private Question.Reading reading(Sign sign) {
        List<String> examples = open.stream()
                .limit(Decision.EXAMPLES)
                .map(booking -> Examples.of(booking.entry(), inWords(booking.amountWith(sign))))
                .toList();
        int outColumn = 1 + roles.column(sign == Sign.OUT_IS_POSITIVE ? Role.AMOUNT : Role.OPPOSITE_AMOUNT);
        String label = twoColumns ? "Money out is in column " + outColumn : Examples.capitalised(sign.label());
        return new Question.Reading(sign.id(), label, examples);
    }

    private static String inWords(BigDecimal amount) {
        return amount.abs().toPlainString() + (amount.signum() < 0 ? " out" : " in");
    }
}
