package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.Statement;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.Notation;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.Resolver;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.StatementPart;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Sign;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a table whose roles are settled: it sorts the lines, and hands each account's entries to the resolver. */
final class TableReader {

    private TableReader() {}

    static Statement read(Table table, Roles roles, Grid.Ending ending, StatementBuilder statement) {
        SortedLines lines = LineSorter.sort(table, ending, roles, statement);
        TableAmounts amounts = new TableAmounts(table, roles, lines.dated(), statement);
        List<PrintedEntry> entries = entriesOf(table, roles, lines.dated(), amounts);
        Notation notation = TableNotation.of(table, roles, lines.dated(), entries, statement);
        List<StatementPart> parts = TablePart.allOf(table, roles, lines, entries, notation, statement);
        AccountTraits account =
                new AccountTraits(table, roles, statement.answers().accountType());
        Resolver.SignEvidence evidence =
                booked -> Optional.of(TableSigns.decide(account, booked, amounts.impliedSign()));
        Sign sign = Resolver.resolve(parts, notation, evidence, statement);
        if (sign == null && statement.answers().sign() == Sign.OUT_IS_POSITIVE) {
            statement.notice("The file itself marks money in and out, so the answer to sign changed nothing.");
        }
        return statement.build(
                TableLayout.fingerprint(table),
                statement.container() + TableLayout.summary(table, roles, notation, sign),
                TableLayout.columns(table, roles));
    }

    private static List<PrintedEntry> entriesOf(Table table, Roles roles, List<DatedLine> lines, TableAmounts amounts) {
        CurrencyReader currencies = new CurrencyReader(table, roles);
        TableTexts texts = new TableTexts(table, roles, lines);
        List<PrintedEntry> entries = new ArrayList<>(lines.size());
        for (DatedLine dated : lines) {
            Line line = dated.line();
            entries.add(new PrintedEntry(
                    line.number(),
                    dated.date(),
                    roles.cell(line, Role.POSTED_DATE),
                    amounts.of(line),
                    amounts.feeOf(line),
                    roles.cell(line, Role.BALANCE),
                    currencies.of(line),
                    texts.at(entries.size()),
                    dated.unbooked()));
        }
        return entries;
    }
}
