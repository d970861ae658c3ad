package app.tiffin.statement;

import app.tiffin.statement.columns.RoleFinder;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.file.Encodings;
import app.tiffin.statement.file.Grid;
import app.tiffin.statement.file.Limits;
import app.tiffin.statement.file.OtherFormats;
import app.tiffin.statement.rows.Booking;
import app.tiffin.statement.rows.BookingReader;
import app.tiffin.statement.rows.DateOrderVote;
import app.tiffin.statement.rows.DecimalMarkVote;
import app.tiffin.statement.rows.Entry;
import app.tiffin.statement.rows.FalseRows;
import app.tiffin.statement.rows.Ledger;
import app.tiffin.statement.rows.LineSorter;
import app.tiffin.statement.rows.RowText;
import app.tiffin.statement.rows.RunningBalance;
import app.tiffin.statement.rows.Settlement;
import app.tiffin.statement.rows.SignVote;
import app.tiffin.statement.rows.UnsignedAmounts;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.table.TableFinder;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Sign;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a bank's CSV file with no set-up. Each part of the layout is inferred from whole columns, unless answered. */
public final class StatementReader {

    public static final int MAX_BYTES = Limits.BYTES;

    private final Answers answers;
    private final Ledger ledger = new Ledger();
    private final List<Question> questions = new ArrayList<>();

    private StatementReader(Answers answers) {
        this.answers = answers;
    }

    /**
     * Reads a file. Every line ends as a row, a skipped line or a problem, and real doubt as a question.
     *
     * @throws UnreadableStatementException if the file is no CSV statement, is past a limit, or has no readable row
     */
    public static Statement read(byte[] file, Answers answers) {
        if (file.length > MAX_BYTES) {
            throw Limits.tooLarge();
        }
        OtherFormats.refuseBinary(file);
        return new StatementReader(answers).read(file);
    }

    private Statement read(byte[] file) {
        Charset encoding = choose(answers.encoding(), () -> Encodings.detect(file));
        Grid grid = grid(Encodings.decode(file, encoding));
        Table table = TableFinder.find(grid, answers.headerLine());
        List<Role> columns = answers.columns();
        Roles roles = choose(
                columns == null ? null : Roles.answered(columns, table.columns().size()), () -> RoleFinder.find(table));

        List<Entry> entries = LineSorter.sort(table, grid.ending(), roles, ledger);
        if (entries.size() > Limits.ROWS) {
            throw Limits.tooManyRows();
        }
        DateOrder order = choose(answers.dateOrder(), () -> DateOrderVote.decide(table, roles, entries));
        DecimalMark mark = choose(answers.decimalMark(), () -> DecimalMarkVote.decide(table, roles, entries));
        BookingReader reader = new BookingReader(table, roles, entries, order, mark, ledger);
        List<Booking> bookings =
                UnsignedAmounts.signedByBalance(FalseRows.removedFrom(reader.read(), roles, ledger), ledger);
        Sign sign = choose(answers.sign(), () -> SignVote.decide(table, roles, bookings, reader.impliedSign()));
        return statement(table, new Layouts.Choices(encoding, grid.delimiter(), roles, order, mark, sign), bookings);
    }

    private Grid grid(String text) {
        OtherFormats.refuseText(text);
        if (Encodings.lostLetters(text)) {
            ledger.notice("Some letters in the file are damaged, and show as \uFFFD.");
        }
        return Grid.of(text, answers.delimiter());
    }

    private Statement statement(Table table, Layouts.Choices choices, List<Booking> bookings) {
        List<Booking> settled = Settlement.settle(bookings, choices.roles(), choices.sign(), ledger);
        if (settled.isEmpty()) {
            throw noRows();
        }
        RunningBalance balance = RunningBalance.of(settled, choices.roles());
        balance.notice().ifPresent(ledger::notice);
        boolean proved = balance.addsUp()
                && questions.stream()
                        .allMatch(question -> question.id().equals(Answers.DATE_ORDER)
                                || question.id().equals(Answers.ENCODING));
        boolean signMatters = bookings.stream().anyMatch(booking -> !booking.directed());
        if (!signMatters && answers.sign() == Sign.OUT_IS_POSITIVE) {
            ledger.notice("The file itself marks money in and out, so the answer to sign changed nothing.");
        }
        return new Statement(
                Layouts.describe(table, choices, signMatters, proved),
                settled.stream()
                        .map(booking -> RowText.row(booking, choices.roles()))
                        .toList(),
                List.copyOf(questions),
                ledger.problems(),
                ledger.skipped(),
                ledger.notices(),
                questions.isEmpty() ? balance.closing() : null);
    }

    private <T> T choose(@Nullable T answered, Supplier<Decision<T>> inference) {
        if (answered != null) {
            return answered;
        }
        Decision<T> decision = inference.get();
        if (decision.question() != null) {
            questions.add(decision.question());
        }
        return decision.value();
    }

    private UnreadableStatementException noRows() {
        return new UnreadableStatementException(ledger.problems().stream()
                .findFirst()
                .map(first -> "No line of the file can be read as a transaction. Line " + first.line() + ": "
                        + first.message())
                .orElse("The file has no booked transactions, only pending, zero or balance lines."
                        + " Download a period that has some."));
    }
}
