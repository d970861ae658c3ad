package app.tiffin.statement.rows;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Decision;
import app.tiffin.statement.Question;
import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Language;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Term;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses one decimal mark for the whole file. */
public final class DecimalMarkVote {

    private static final int ENOUGH_PROOFS = 300;
    private static final List<Role> MONEY = List.of(Role.AMOUNT, Role.OPPOSITE_AMOUNT, Role.DEBIT, Role.CREDIT);

    /** An amount such as {@code 3.000}, which is worth something under either mark. */
    private record Open(Entry entry, Numeral numeral) {}

    private final Table table;
    private final Roles roles;
    private final List<Open> open = new ArrayList<>();
    private int points;
    private int commas;
    private boolean sawWholeNumber;

    private DecimalMarkVote(Table table, Roles roles) {
        this.table = table;
        this.roles = roles;
    }

    public static Decision<DecimalMark> decide(Table table, Roles roles, List<Entry> entries) {
        DecimalMarkVote vote = new DecimalMarkVote(table, roles);
        for (int at = 0; at < entries.size() && vote.points + vote.commas < ENOUGH_PROOFS; at++) {
            vote.weigh(entries.get(at));
        }
        return vote.decision();
    }

    private void weigh(Entry entry) {
        for (Role role : MONEY) {
            Numeral numeral = Numeral.parse(roles.cell(entry.line(), role));
            if (numeral == null || count(numeral)) {
                continue;
            }
            sawWholeNumber |= !numeral.hasMark() && !numeral.isZero();
            if (numeral.hasMark() && open.size() < Decision.EXAMPLES) {
                open.add(new Open(entry, numeral));
            }
        }
    }

    private boolean count(Numeral numeral) {
        DecimalMark proven = numeral.provenMark();
        points += proven == DecimalMark.POINT ? 1 : 0;
        commas += proven == DecimalMark.COMMA ? 1 : 0;
        return proven != null;
    }

    private Decision<DecimalMark> decision() {
        if (points + commas == 0) {
            weighOtherMoney();
        }
        DecimalMark commoner = commas > points ? DecimalMark.COMMA : DecimalMark.POINT;
        if (points + commas > 0) {
            boolean contested = Math.min(points, commas) * 3 > Math.max(points, commas) && !open.isEmpty();
            return new Decision<>(commoner, contested ? question(commoner) : null);
        }
        if (open.isEmpty()) {
            return Decision.settled(table.language().map(Language::decimalMark).orElse(DecimalMark.POINT));
        }
        return byHabit();
    }

    /** The balance, a rate or a sum in the preamble is written in the same way as the amounts. */
    private void weighOtherMoney() {
        Stream<Numeral> inColumns = table.columns().stream()
                .filter(column -> column.heading().has(Term.RATE, Term.FEE, Term.FOREIGN)
                        || roles.of(column.index()) == Role.BALANCE)
                .flatMap(column -> column.numerals().stream());
        Stream<Numeral> inPreamble = table.preamble().stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> cell.matches(".*[.,]\\d{2}\\D*"))
                .map(Numeral::parse)
                .filter(Objects::nonNull);
        Stream.concat(inColumns, inPreamble).forEach(this::count);
    }

    /** Nothing proves the mark: every amount that has one is like {@code 3.000}. */
    private Decision<DecimalMark> byHabit() {
        DecimalMark written = open.get(0).numeral().digits().contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        String currency =
                new CurrencyReader(table, roles).of(open.get(0).entry().line());
        return currency != null && Currencies.hasThreeDecimals(currency)
                ? Decision.settled(written)
                : asGrouping(written, currency);
    }

    private Decision<DecimalMark> asGrouping(DecimalMark written, @Nullable String currency) {
        DecimalMark grouped = written.other();
        boolean habit = table.language()
                .filter(language -> language.decimalMark() == grouped)
                .isPresent();
        // With no whole number among them, amounts that all end in a zero may be cents padded to three places.
        boolean padded = !sawWholeNumber
                && open.size() > 1
                && open.stream().allMatch(each -> each.numeral().digits().endsWith("0"));
        boolean noCents = currency != null && Currencies.hasNoCents(currency);
        boolean plainlyGrouped = sawWholeNumber && (currency != null || written == DecimalMark.COMMA);
        boolean clear = noCents || plainlyGrouped || (habit && (!padded || written == DecimalMark.COMMA));
        return new Decision<>(grouped, clear ? null : question(grouped));
    }

    private Question question(DecimalMark best) {
        Numeral first = open.get(0).numeral();
        return new Question(
                Answers.DECIMAL_MARK,
                "Does " + first.digits() + " mean " + inWords(first, best) + " or " + inWords(first, best.other())
                        + "?",
                Stream.of(best, best.other())
                        .map(mark -> new Question.Reading(
                                mark.id(),
                                "Decimals follow a " + mark.id(),
                                open.stream()
                                        .map(each -> Examples.of(each.entry(), inWords(each.numeral(), mark)))
                                        .toList()))
                        .toList());
    }

    private static String inWords(Numeral numeral, DecimalMark mark) {
        BigDecimal value = Objects.requireNonNull(numeral.value(mark)).abs();
        return value.scale() == 0
                ? value.toPlainString()
                : "about " + value.setScale(0, RoundingMode.HALF_UP).toPlainString();
    }
}
