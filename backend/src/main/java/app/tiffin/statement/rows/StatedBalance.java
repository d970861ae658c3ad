package app.tiffin.statement.rows;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.StatedFacts;
import app.tiffin.statement.title.Caption;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.WrittenDate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A balance that a line states apart from the rows.
 *
 * @param end {@link Keyword#OPENING} or {@link Keyword#CLOSING}, where its label tells
 */
record StatedBalance(
        BigDecimal amount, @Nullable Keyword end, @Nullable LocalDate day) {

    private static final Pattern TRAILING_AMOUNT =
            Pattern.compile("(?<= )[^\\s\\d]{0,4}(?:\\d{1,3}(?:[ .,']\\d{3})+|\\d+)[.,]\\d\\d(?: ?[^\\s\\d.]{1,3})?$");

    /** The balances in lines that do not follow the table's columns. */
    static List<StatedBalance> in(List<Line> titles, DateOrder order, DecimalMark mark) {
        List<StatedBalance> balances = new ArrayList<>();
        for (Caption caption : Caption.in(titles)) {
            Numeral numeral = Cue.within(caption.label()).contains(Cue.BALANCE) ? numeralOf(caption) : null;
            BigDecimal amount = numeral == null ? null : numeral.value(mark);
            if (amount != null) {
                List<WrittenDate> dates = Dates.within(caption.label());
                balances.add(labelled(
                        caption.label(),
                        amount,
                        dates.isEmpty() ? null : dates.get(0).in(order)));
            }
        }
        return balances;
    }

    static StatedBalance labelled(String label, BigDecimal amount, @Nullable LocalDate day) {
        boolean opening = Keyword.OPENING.isIn(label);
        return new StatedBalance(
                amount,
                opening == Keyword.CLOSING.isIn(label) ? null : opening ? Keyword.OPENING : Keyword.CLOSING,
                day);
    }

    /**
     * The opening and the closing balance among these: the two that the rows lead from and to, with their days; else those
     * so labelled.
     *
     * @param sum of the rows
     * @param lastDay of the period; a balance of that day closes it
     */
    static StatedFacts ends(List<StatedBalance> balances, BigDecimal sum, LocalDate lastDay) {
        for (StatedBalance opening : balances) {
            for (StatedBalance closing : balances) {
                if (opening.leadsTo(closing, sum)) {
                    return new StatedFacts(null, null, opening.day, closing.day, opening.amount, closing.amount);
                }
            }
        }
        BigDecimal opening = only(balances, balance -> balance.end == Keyword.OPENING);
        BigDecimal closing =
                only(balances, each -> each.end == Keyword.CLOSING || (each.end == null && lastDay.equals(each.day)));
        return new StatedFacts(null, null, null, null, opening, closing);
    }

    private boolean leadsTo(StatedBalance closing, BigDecimal sum) {
        if (end == Keyword.CLOSING || closing.end == Keyword.OPENING) {
            return false;
        }
        // A debt written as positive moves against the rows, so a label or a date must say which balance is first.
        boolean inOrder =
                end != null || closing.end != null || (day != null && closing.day != null && day.isBefore(closing.day));
        return !equals(closing)
                && inOrder
                && closing.amount.subtract(amount).abs().compareTo(sum.abs()) == 0;
    }

    private static @Nullable BigDecimal only(List<StatedBalance> balances, Predicate<StatedBalance> test) {
        List<BigDecimal> amounts = balances.stream()
                .filter(test)
                .map(StatedBalance::amount)
                .distinct()
                .toList();
        return amounts.size() == 1 ? amounts.get(0) : null;
    }

    private static @Nullable Numeral numeralOf(Caption caption) {
        Matcher inLabel = TRAILING_AMOUNT.matcher(caption.label());
        Numeral numeral = inLabel.find() ? Numeral.parse(inLabel.group()) : null;
        return numeral != null || caption.value().date() != null
                ? numeral
                : caption.value().numeral();
    }
}
