package app.tiffin.statement.ofx;

import app.tiffin.statement.StatedAccount;
import app.tiffin.statement.Statement;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.resolve.Booking;
import app.tiffin.statement.resolve.DecimalMarkFindings;
import app.tiffin.statement.resolve.Notation;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.Resolver;
import app.tiffin.statement.resolve.RowCell;
import app.tiffin.statement.resolve.StatedFacts;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.StatementPart;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the statements of banks, cards and loans in an OFX file, and the cash activity of brokerages. */
public final class OfxReader {

    private OfxReader() {}

    public static Statement read(FileContent file, StatementBuilder statement) {
        List<OfxAccount> accounts = OfxStatements.read(file.text(statement), statement);
        OfxCorrections.apply(accounts, statement);
        List<OfxTransaction> all = accounts.stream()
                .flatMap(account -> account.transactions().stream())
                .toList();
        OfxSigns signs = new OfxSigns(all);
        List<PrintedEntry> entries = all.stream().map(OfxTransaction::entry).toList();
        DecimalMark mark =
                markOf(entries, accounts.isEmpty() ? null : accounts.get(0).currency(), statement);
        List<StatementPart> parts = accounts.stream()
                .map(account -> new StatementPart(
                        account.account(),
                        account.transactions().stream().map(signs::entryOf).toList(),
                        (rows, period, sign) -> factsOf(account, rows, mark, statement)))
                .toList();
        Resolver.resolve(parts, new Notation(DateOrder.YMD, mark), signs::weigh, statement);
        return statement.build("OFX, which names each date and amount.");
    }

    private static StatedFacts factsOf(
            OfxAccount account, List<Booking> rows, DecimalMark mark, StatementBuilder statement) {
        StatedFacts facts = account.facts(Booking.firstDay(rows), Booking.lastDay(rows), mark);
        statement.describe(
                account.account(),
                new StatedAccount(
                        account.type(), null, null, account.balanceAfter(facts, Booking.lastDay(rows), mark)));
        return facts;
    }

    /** OFX allows no grouping of thousands, so a point is decimal unless the currency has no cents. */
    private static DecimalMark markOf(List<PrintedEntry> all, @Nullable String currency, StatementBuilder statement) {
        boolean open = statement.answers().decimalMark() != null
                || (currency != null && Currencies.hasNoCents(currency))
                || all.stream().anyMatch(entry -> entry.amount().figure().text().contains(","));
        return open
                ? DecimalMarkFindings.choose(RowCell.amountsOf(all), Stream.empty(), null, currency, statement)
                : DecimalMark.POINT;
    }
}
