package app.tiffin.statement.pdf;

import app.tiffin.statement.Answers;
import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.proof.SignedTable;
import app.tiffin.statement.pdf.proof.TableGroup;
import app.tiffin.statement.resolve.Booking;
import app.tiffin.statement.resolve.Decision;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.SignFindings;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.Weighing;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Sign;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses between a group of tables and the same with all signs reversed. Sums cannot tell, since they add up either
 * way. {@link Sign#OUT_IS_NEGATIVE} means that the first table's amounts keep their printed signs.
 */
final class GroupSigns {

    private static final int STRONG = Weighing.CLEAR + 1;
    private static final int STATED = 2 * STRONG;
    private static final int FEWEST_FOR_A_PATTERN = 3;

    private final TableGroup printed;
    private final TableGroup group;
    private final boolean card;
    private final DecimalMark mark;

    GroupSigns(TableGroup group, boolean card, DecimalMark mark) {
        this.mark = mark;
        this.group = group.tables().get(0).negated() ? group.mirrored() : group;
        this.card = card;
        printed = group;
    }

    private TableGroup with(Sign sign) {
        return sign == Sign.OUT_IS_NEGATIVE ? group : group.mirrored();
    }

    /** Above zero if headings, marks and titles agree with the amounts as printed, below zero if they oppose them. */
    private int stated() {
        int lead = 0;
        for (SignedTable table : group.tables()) {
            int side = table.reading().directed()
                    ? 1
                    : SignedTable.titledDirection(table.reading(), card)
                            * table.reading().usualSign();
            lead += (table.negated() ? -side : side) * table.reading().rows().size();
        }
        return lead;
    }

    /** The answer wins, unless headings, marks or titles state the directions. The first group's findings are kept. */
    TableGroup signed(StatementBuilder statement, boolean first) {
        Sign answer = statement.answers().sign();
        if (answer != null && stated() == 0) {
            statement.layoutAnswer(Answers.SIGN, answer.id());
            return with(answer);
        }
        if (printed.hasMarkedBalance()) {
            return printed;
        }
        Decision<Sign> decision = decide();
        if (decision.question() != null || (stated() == 0 && group.opening() == null)) {
            return with(statement.choose(Answers.SIGN, answer, () -> decision));
        }
        return with(first ? statement.take(decision) : decision.value());
    }

    private Decision<Sign> decide() {
        List<Booking> rows = sample();
        // Where headings or titles state the direction, the rows' words are not weighed.
        SignFindings findings = new SignFindings(rows, stated() == 0);
        Weighing<Sign> weighing = findings.weighing();
        weighing.favour(
                agreeing(stated() > 0),
                stated() == 0 ? 0 : STATED,
                "stated",
                "Headings, marks or titles say which way the amounts go.");
        boolean owes = card || findings.words().hasCardPayment();
        weighBalances(weighing, owes);
        int lead = rows.stream().mapToInt(row -> row.amount().signum()).sum();
        if (lead != 0 && (owes || rows.size() >= FEWEST_FOR_A_PATTERN)) {
            weighing.favour(agreeing(lead < 0), Weighing.HINT, "mostlyOut", "Read this way, most rows are money out.");
        }
        if (lead < 0 && group.tables().stream().noneMatch(SignedTable::negated)) {
            weighing.favour(Sign.OUT_IS_NEGATIVE, Weighing.HINT, "minus", "Most amounts are printed with a minus.");
        }
        return findings.decide();
    }

    private List<Booking> sample() {
        Stream<PrintedEntry> entries = group.tables().stream().flatMap(table -> PdfEntries.of(table, mark).stream());
        return entries.limit(SignFindings.SAMPLE).map(Booking::bySign).toList();
    }

    private void weighBalances(Weighing<Sign> weighing, boolean owes) {
        Figure opening = group.opening();
        Figure closing = group.closing();
        if (opening == null || closing == null) {
            return;
        }
        boolean debt = owes && opening.value().add(closing.value()).signum() >= 0;
        boolean running = group.tables().get(0).reading().rows().stream().anyMatch(row -> row.balance() != null);
        weighing.favour(
                agreeing(debt == group.printsDebt()),
                owes || running ? STRONG : Weighing.CLEAR,
                "balance",
                debt ? "A card's balance is money owed." : "Read this way, money in raises the balance.");
    }

    private static Sign agreeing(boolean asPrinted) {
        return asPrinted ? Sign.OUT_IS_NEGATIVE : Sign.OUT_IS_POSITIVE;
    }
}
