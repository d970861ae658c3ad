package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.RowPart.PartKind;
import app.tiffin.statement.columns.FundingColumn;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.PrintedPart;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Numeral;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns that break a line's amount down: a fee or a tax that it includes, and the parts of a loan's payment. */
final class TableParts {

    /** The sign is the one that most of the column's figures have, and so means a charge or a payment. */
    private record PartColumn(int index, PartKind kind, int usualSign, String header) {}

    private final List<PartColumn> columns = new ArrayList<>();
    private final int[] funding;
    private final Roles roles;

    TableParts(Table table, Roles roles) {
        this.roles = roles;
        // Such an amount is what is left once the sender has paid the fee.
        boolean afterFees =
                Keyword.AFTER_FEES.isIn(table.heading(roles.column(Role.AMOUNT)).text());
        boolean loan = isOfALoan(table);
        for (Column column : table.columns()) {
            PartKind kind =
                    afterFees || roles.of(column.index()) != Role.IGNORE ? null : kindOf(column.heading(), loan);
            if (kind != null) {
                int signs = column.numerals().stream().mapToInt(Numeral::signum).sum();
                columns.add(new PartColumn(
                        column.index(),
                        kind,
                        signs < 0 ? -1 : 1,
                        column.heading().text()));
            }
        }
        funding = table.columns().stream()
                .filter(column -> FundingColumn.is(column, table))
                .mapToInt(Column::index)
                .toArray();
    }

    List<PrintedPart> of(Line line) {
        return columns.isEmpty()
                ? List.of()
                : columns.stream().map(column -> partIn(line, column)).toList();
    }

    /** A wallet names the card or the bank that paid, or else its own balance. With no other party, money only moves between the two. */
    boolean isFundedElsewhere(Line line) {
        return funding.length > 0
                && (LineText.PARTIES.stream().noneMatch(roles::has) || LineText.hasParty(line, roles))
                && IntStream.of(funding)
                        .mapToObj(line::text)
                        .anyMatch(source -> !Cells.isBlank(source) && !FundingColumn.isOwnBalance(source));
    }

    /** A reversed payment turns the sign of its parts as well as its own, so a loan's parts go by their size. */
    private static PrintedPart partIn(Line line, PartColumn column) {
        Cell figure = line.cell(column.index());
        Numeral numeral = figure.numeral();
        int factor =
                !column.kind().isOfALoan() ? -column.usualSign() : numeral != null && numeral.signum() < 0 ? -1 : 1;
        return new PrintedPart(column.kind(), figure, factor, new Wording("").notes(column.header()));
    }

    private static @Nullable PartKind kindOf(Heading heading, boolean loan) {
        if (heading.exact() && heading.has(HeaderTerm.FEE)) {
            return PartKind.FEE;
        }
        if (Keyword.TAX.is(heading.text())) {
            return PartKind.TAX;
        }
        return loan ? PrintedPart.ofLoan(heading.text()) : null;
    }

    /** A credit union has these columns for every account, but only a loan's payment fills two, or lowers a principal. */
    static boolean isOfALoan(Table table) {
        if (!table.hasHeading(Keyword.PRINCIPAL) || table.hasHeading(Keyword.SECURITY)) {
            return false;
        }
        List<Column> parts = table.columns().stream()
                .filter(column -> PrintedPart.ofLoan(column.heading().text()) != null)
                .toList();
        return table.columns().stream()
                        .map(Column::heading)
                        .anyMatch(heading -> heading.has(HeaderTerm.BALANCE) && Keyword.PRINCIPAL.isIn(heading.text()))
                || table.sample().stream()
                        .anyMatch(line -> parts.stream()
                                        .map(column -> line.cell(column.index()).numeral())
                                        .filter(figure -> figure != null && !figure.isZero())
                                        .count()
                                > 1);
    }
}
