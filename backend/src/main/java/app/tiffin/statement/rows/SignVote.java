package app.tiffin.statement.rows;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Decision;
import app.tiffin.statement.Question;
import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.file.Line;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Sign;
import app.tiffin.statement.value.Term;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses what the sign of an amount means, where no flag or column states it. Points above zero say "as on a bank statement". */
public final class SignVote {

    private static final int CLEAR_LEAD = 2;
    private static final int SAMPLE = 300;
    private static final int LONGEST_CODE = 2;
    private static final int LONGEST_FLAG = 14;

    private final Table table;
    private final Roles roles;
    private final List<Booking> open;
    private final long negatives;
    private final RunningBalance balance;

    private SignVote(Table table, Roles roles, List<Booking> open, RunningBalance balance) {
        this.balance = balance;
        this.table = table;
        this.roles = roles;
        this.open = open;
        negatives =
                open.stream().filter(booking -> booking.amount().signum() < 0).count();
    }

    public static Decision<Sign> decide(Table table, Roles roles, List<Booking> bookings) {
        List<Booking> open =
                bookings.stream().filter(booking -> !booking.directed()).toList();
        if (open.isEmpty()) {
            return Decision.settled(Sign.OUT_IS_NEGATIVE);
        }
        SignVote vote = new SignVote(table, roles, open, RunningBalance.of(bookings, roles));
        int words = vote.words();
        int points = vote.shares() + vote.balance() + vote.headers() + words;
        Sign best = points >= 0 ? Sign.OUT_IS_NEGATIVE : Sign.OUT_IS_POSITIVE;
        boolean clear = Math.abs(points) >= CLEAR_LEAD && words * points >= 0 && !vote.mayBeUnsigned();
        return new Decision<>(best, clear ? null : vote.question(best));
    }

    /** Most rows of most accounts are spending. Of two unnamed columns, the first is usually the debit. */
    private int shares() {

        if (roles.has(Role.OPPOSITE_AMOUNT)) {
            return (negatives * 2 > open.size() ? 1 : -1) - (negatives > 0 && negatives * 2 != open.size() ? 1 : 0);
        }
        if (negatives * 2 > open.size()) {
            return 2;
        }
        return negatives * 3 >= open.size() ? 1 : isCard() ? -3 : -1;
    }

    /**
     * A card's balance may be a debt, which rises with every charge. So a balance tells only where it agrees with the
     * mix of signs, and is a mere hint where nearly all rows would be income.
     */
    private int balance() {
        int trend = isCard() ? 0 : balance.trend();
        if (trend > 0) {
            return negatives * 3 >= open.size() ? 2 : 1;
        }
        return negatives * 2 > open.size() && !roles.has(Role.OPPOSITE_AMOUNT) ? 0 : 2 * trend;
    }

    private int headers() {
        Heading amount = table.heading(roles.column(Role.AMOUNT));
        if (amount.has(Term.DEBIT) != amount.has(Term.CREDIT) && negatives * 2 < open.size()) {
            return amount.has(Term.DEBIT) ? -2 : 2;
        }
        if (isCard() || roles.has(Role.OPPOSITE_AMOUNT) || (negatives == 0 && !table.hasHeading(Term.BALANCE))) {
            return 0;
        }
        boolean accountLike = table.hasHeading(Term.BALANCE, Term.VALUE_DATE, Term.COUNTERPARTY, Term.PAYER, Term.NET);
        return (accountLike ? 1 : 0) + (isContinental() ? 1 : 0);
    }

    /** Positive charges are a habit of cards in English-speaking countries and in East Asia. */
    private boolean isContinental() {
        Numeral first = Numeral.parse(roles.cell(open.get(0).entry().line(), Role.AMOUNT));
        return (first != null && first.provenMark() == DecimalMark.COMMA)
                || table.language()
                        .filter(language -> language.decimalMark() == DecimalMark.COMMA)
                        .isPresent();
    }

    private boolean isCard() {
        return table.hasHeading(Term.CARD, Term.MERCHANT, Term.MERCHANT_CODE)
                && !table.hasHeading(Term.BALANCE, Term.COUNTERPARTY, Term.PAYER);
    }

    /** Pay and refunds come in; purchases and withdrawals go out. */
    private int words() {
        int agreeing = 0;
        int opposing = 0;
        for (Booking booking : sample()) {
            int weight = wordsOf(booking) * booking.amount().signum();
            agreeing += Math.max(weight, 0);
            opposing += Math.max(-weight, 0);
        }
        int lead = agreeing - opposing;
        if (Math.abs(lead) * 2 < agreeing + opposing) {
            return 0;
        }
        return Integer.signum(lead) * Math.min(Math.abs(lead) + 1, 4);
    }

    /** Pay and purchases with the same sign, or a column of two odd codes, hint at a direction that was not understood. */
    private boolean mayBeUnsigned() {
        if (negatives > 0) {
            return false;
        }
        boolean bothWays = sample().stream().anyMatch(booking -> wordsOf(booking) > 0)
                && sample().stream().anyMatch(booking -> wordsOf(booking) < 0);
        return bothWays || balance.followsNoWay() || table.columns().stream().anyMatch(this::mayHoldFlags);
    }

    private boolean mayHoldFlags(Column column) {
        int longest = isCard() ? LONGEST_CODE : LONGEST_FLAG;
        boolean twoValues = column.distinctValues() == 2
                && column.count(cell -> cell.length() <= longest && Cells.hasLetter(cell))
                        == column.cells().size();
        boolean unused =
                roles.of(column.index()) != Role.DESCRIPTION || column.count(cell -> cell.length() > LONGEST_CODE) == 0;
        return column.heading().has(Term.DIRECTION)
                || (twoValues
                        && unused
                        && (!column.heading().isKnown() || column.heading().has(Term.TYPE)));
    }

    private int wordsOf(Booking booking) {
        Line line = booking.entry().line();
        Set<Cue> cues = EnumSet.noneOf(Cue.class);
        for (Role role : List.of(
                Role.COUNTERPARTY,
                Role.PAYEE,
                Role.DESCRIPTION,
                Role.DETAILS,
                Role.TYPE,
                Role.DIRECTION,
                Role.CATEGORY)) {
            cues.addAll(Cue.within(roles.text(line, role)));
        }
        if (cues.contains(Cue.CARD_PAYMENT)) {
            return 2;
        }
        if (cues.contains(Cue.REFUND)) {
            return 1;
        }
        return (cues.contains(Cue.EARNING) ? 1 : 0) - (cues.contains(Cue.SPENDING) ? 1 : 0);
    }

    private List<Booking> sample() {
        return open.subList(0, Math.min(open.size(), SAMPLE));
    }

    private Question question(Sign best) {
        Booking first = open.get(0);
        String text = "Did the " + first.amount().abs().toPlainString()
                + (first.entry().description().isEmpty()
                        ? " on line " + first.entry().line().number()
                        : " for " + Cells.quoted(first.entry().description()))
                + " leave your account, or come in?";
        return new Question(
                Answers.SIGN,
                text,
                Stream.of(best, best.opposite()).map(this::reading).toList());
    }

    private Question.Reading reading(Sign sign) {
        List<String> examples = open.stream()
                .limit(Decision.EXAMPLES)
                .map(booking -> Examples.of(
                        booking.entry(),
                        booking.amount().abs().toPlainString()
                                + (booking.amountWith(sign).signum() < 0 ? " out" : " in")))
                .toList();
        String label = roles.has(Role.OPPOSITE_AMOUNT)
                ? "Money out is in column "
                        + (1 + roles.column(sign == Sign.OUT_IS_POSITIVE ? Role.AMOUNT : Role.OPPOSITE_AMOUNT))
                : Examples.capitalised(sign.label());
        return new Question.Reading(sign.id(), label, examples);
    }
}
