package app.tiffin.statement.qif;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.AccountType;
import app.tiffin.statement.Statement;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.resolve.Booking;
import app.tiffin.statement.resolve.DateOrderFindings;
import app.tiffin.statement.resolve.DecimalMarkFindings;
import app.tiffin.statement.resolve.Decision;
import app.tiffin.statement.resolve.Notation;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.Resolver;
import app.tiffin.statement.resolve.RowCell;
import app.tiffin.statement.resolve.SignFindings;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.StatementPart;
import app.tiffin.statement.value.Sign;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the accounts in a QIF file, which says neither how it writes dates nor amounts. */
public final class QifReader {

    private QifReader() {}

    public static Statement read(FileContent file, StatementBuilder statement) {
        QifRecords records = QifRecords.read(file.text(statement), statement);
        List<StatementPart> accounts = records.accounts();
        List<PrintedEntry> entries =
                accounts.stream().flatMap(account -> account.entries().stream()).toList();
        Notation notation = new Notation(
                DateOrderFindings.choose(entries, List.of(), null, findings -> {}, statement),
                DecimalMarkFindings.choose(RowCell.amountsOf(entries), Stream.empty(), null, null, statement));
        boolean card = statement.answers().accountType() == AccountType.CREDIT || records.areOnlyCards();
        Sign sign = Resolver.resolve(
                accounts, notation, parts -> Optional.of(weigh(SignFindings.goingBySign(parts), card)), statement);
        return statement.build("QIF; dates " + notation.order().label() + "; a decimal "
                + notation.mark().id() + "; "
                + requireNonNullElse(sign, Sign.OUT_IS_NEGATIVE).label() + ".");
    }

    private static Decision<Sign> weigh(List<Booking> rows, boolean card) {
        return card && rows.stream().mapToInt(row -> row.amount().signum()).sum() > 1
                ? new SignFindings(rows).decideInDoubt("Most of the card's amounts are positive.")
                : Decision.settled(Sign.OUT_IS_NEGATIVE);
    }
}
