package app.tiffin.statement.qif;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Statement;
import app.tiffin.statement.decision.DateOrderFindings;
import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.decision.RowCell;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.section.BankEntry;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.typed.WrittenEntry;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Sign;
import app.tiffin.statement.value.WrittenDate;
import java.util.List;

/** Reads the bank, cash and card accounts in a QIF file, which says neither how it writes dates nor amounts. */
public final class QifReader {

    private QifReader() {}

    public static Statement read(FileContent file, StatementBuilder statement) {
        List<QifTransaction> transactions = QifRecords.read(statement.text(file), statement);
        List<WrittenEntry> written =
                transactions.stream().map(QifTransaction::written).toList();
        DateOrder order = statement.choose(
                Answers.DATE_ORDER, DateOrder::id, statement.answers().dateOrder(), () -> dateOrder(written));
        DecimalMark mark = WrittenEntry.chooseMark(written, null, statement);
        Sign sign = WrittenEntry.chooseSign(
                written,
                chargesSeemPositive(transactions) ? "Most of the card's amounts are positive." : null,
                statement);
        for (QifTransaction transaction : transactions) {
            WrittenDate date = transaction.written().date().date();
            BankEntry entry =
                    transaction.written().read(date == null ? null : date.in(order), mark, sign::apply, statement);
            if (entry != null) {
                statement.section(transaction.account()).add(transaction.described(entry));
            }
        }
        return statement.build("QIF; dates " + order.label() + "; a decimal " + mark.id() + "; " + sign.label() + ".");
    }

    private static Decision<DateOrder> dateOrder(List<WrittenEntry> written) {
        List<RowCell> dates = written.stream()
                .filter(entry -> entry.date().date() != null)
                .map(entry -> new RowCell(entry.date(), entry.name()))
                .toList();
        return new DateOrderFindings(dates, List.of(), null).decide();
    }

    private static boolean chargesSeemPositive(List<QifTransaction> transactions) {
        return transactions.stream().allMatch(QifTransaction::isCard)
                && transactions.stream()
                                .mapToInt(each -> each.written().signum())
                                .sum()
                        > 1;
    }
}
