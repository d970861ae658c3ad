package app.tiffin.statement.pdf;

import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.decision.Weighing;
import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.proof.SignedTable;
import app.tiffin.statement.pdf.proof.TableGroup;
import app.tiffin.statement.pdf.tables.PrintedRow;
import app.tiffin.statement.pdf.tables.RowTexts;
import app.tiffin.statement.pdf.tables.RowWording;
import app.tiffin.statement.section.SignFindings;
import app.tiffin.statement.section.SignedText;
import app.tiffin.statement.value.Sign;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses between a group of tables and the same with all signs reversed. Sums cannot tell, since they add up either
 * way. {@link Sign#OUT_IS_NEGATIVE} means that the first table's amounts keep their printed signs.
 */
final class GroupSigns {

    private static final int STRONG = Weighing.CLEAR + 1;
    private static final int STATED = 2 * STRONG;
    private static final int FEWEST_FOR_A_PATTERN = 3;

    private final TableGroup group;
    private final boolean card;

    GroupSigns(TableGroup group, boolean card) {
        this.group = group.tables().get(0).negated() ? group.mirrored() : group;
        this.card = card;
    }

    TableGroup with(Sign sign) {
        return sign == Sign.OUT_IS_NEGATIVE ? group : group.mirrored();
    }

    /** Above zero if headings, marks and titles agree with the amounts as printed, below zero if they oppose them. */
    int stated() {
        int lead = 0;
        for (SignedTable table : group.tables()) {
            int printed = table.reading().directed()
                    ? 1
                    : SignedTable.titledDirection(table.reading(), card)
                            * table.reading().usualSign();
            lead += (table.negated() ? -printed : printed)
                    * table.reading().rows().size();
        }
        return lead;
    }

    Decision<Sign> decide() {
        List<SignedText> rows = sample();
        // Where headings or titles state the direction, the rows' words are not weighed.
        SignFindings findings = new SignFindings(stated() == 0 ? rows : withoutWords(rows));
        Weighing<Sign> weighing = findings.weighing();
        weighing.favour(
                agreeing(stated() > 0),
                stated() == 0 ? 0 : STATED,
                "stated",
                "Headings, marks or titles say which way the amounts go.");
        boolean owes = card || findings.hasCardPayment();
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

    private List<SignedText> sample() {
        List<SignedText> sample = new ArrayList<>();
        for (SignedTable table : group.tables()) {
            List<PrintedRow> rows = table.reading().rows();
            List<RowWording> wordings = RowTexts.of(table.reading());
            for (int at = 0; at < rows.size() && sample.size() < SignFindings.SAMPLE; at++) {
                PrintedRow row = rows.get(at);
                String text = wordings.get(at).identifying();
                if (row.amount().signum() != 0) {
                    sample.add(new SignedText(PdfEntries.number(row.line()), table.amount(row), text, List.of(text)));
                }
            }
        }
        return sample;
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

    private static List<SignedText> withoutWords(List<SignedText> rows) {
        return rows.stream()
                .map(row -> new SignedText(row.line(), row.amount(), row.description(), List.of()))
                .toList();
    }

    private static Sign agreeing(boolean asPrinted) {
        return asPrinted ? Sign.OUT_IS_NEGATIVE : Sign.OUT_IS_POSITIVE;
    }
}
