package app.tiffin.statement.pdf;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Layout;
import app.tiffin.statement.Question;
import app.tiffin.statement.Section;
import app.tiffin.statement.Statement;
import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.pdf.PdfAccounts.PdfAccount;
import app.tiffin.statement.pdf.PrintedPeriods.DateRange;
import app.tiffin.statement.pdf.page.Baselines;
import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.pdf.page.Printout;
import app.tiffin.statement.pdf.proof.Proof;
import app.tiffin.statement.pdf.proof.SignedTable;
import app.tiffin.statement.pdf.proof.TableGroup;
import app.tiffin.statement.pdf.proof.TableGroup.ProvedBy;
import app.tiffin.statement.pdf.tables.PrintedRow;
import app.tiffin.statement.pdf.tables.PrintedTable;
import app.tiffin.statement.pdf.tables.PrintedTables;
import app.tiffin.statement.pdf.tables.TableHeader;
import app.tiffin.statement.pdf.text.PdfRefusals;
import app.tiffin.statement.pdf.text.PdfText;
import app.tiffin.statement.section.SectionBuilder;
import app.tiffin.statement.section.StatedFacts;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Sign;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a PDF statement. Its rows count when its own balances or totals confirm them; otherwise it asks. */
public final class PdfReader {

    private static final Duration TIME_ALLOWED = Duration.ofSeconds(60);

    /** A statement's period may be printed at the foot of its last page. */
    private static final int LINES_BELOW = 15;

    private final StatementBuilder statement;
    private final Printout printout;
    private final Proof proof;
    private final PrintedPeriods periods;
    private @Nullable Question signQuestion;
    private @Nullable Question yearQuestion;

    private PdfReader(Printout printout, StatementBuilder statement) {
        this.statement = statement;
        this.printout = printout;
        List<PrintedTable> tables = PrintedTables.in(printout.lines());
        proof = new Proof(printout, tables, PrintedTables.outside(printout.lines(), tables));
        List<PrintedTable> used = proof.groups().stream()
                .flatMap(group -> group.tables().stream())
                .map(table -> table.reading().table())
                .toList();
        periods = new PrintedPeriods(PrintedTables.outside(printout.lines(), used));
    }

    public static Statement read(byte[] file, StatementBuilder statement) {
        List<PrintedLine> lines = new ArrayList<>();
        PdfText.read(file, TIME_ALLOWED, words -> Baselines.addPage(words, lines));
        return new PdfReader(Printout.of(lines), statement).read();
    }

    private Statement read() {
        if (printout.isBill() && proof.groups().stream().allMatch(group -> group.opening() == null)) {
            throw PdfRefusals.bill();
        }
        if (proof.groups().isEmpty()) {
            throw PdfRefusals.noStatement();
        }
        DateOrder order = RowDates.order(proof.groups(), periods, statement);
        for (PdfAccount account : PdfAccounts.of(proof.groups())) {
            add(account, order);
        }
        proof.leftOut().forEach(this::skip);
        proof.groups().stream()
                .flatMap(group -> group.tables().stream())
                .flatMap(table -> table.reading().passedOver().stream())
                .forEach(line -> statement.skip(
                        PdfEntries.number(line),
                        "It has nothing in the column of amounts.",
                        line.printed().text()));
        ask(signQuestion);
        ask(yearQuestion);
        String doubt = proof.doubt();
        if (doubt != null && statement.answers().acceptsUnproved()) {
            statement.warn("You accepted these rows without proof. " + doubt);
        } else if (doubt != null) {
            ask(new Question(
                    Answers.UNPROVED,
                    doubt
                            + " Compare the rows with the PDF before you accept them, or download the transactions as CSV or OFX.",
                    List.of(new Question.PossibleAnswer(Answers.ACCEPT, "The rows are right", List.of()))));
        }
        return withProof(statement.build(fingerprint(), "A PDF.", List.of()), doubt == null && signQuestion == null);
    }

    private void add(PdfAccount account, DateOrder order) {
        SectionBuilder section = statement.section(account.name());
        boolean balanced = account.groups().stream().allMatch(group -> group.opening() != null);
        List<DateRange> all = periods.all().stream().distinct().toList();
        for (TableGroup unsigned : account.groups()) {
            TableGroup group = signed(unsigned);
            GroupCalendar calendar = GroupCalendar.of(
                    RowDates.of(group).distinct().toList(),
                    near(unsigned),
                    all,
                    order,
                    statement.answers().year());
            yearQuestion = yearQuestion != null ? yearQuestion : calendar.question();
            StatedPeriod period = calendar.period();
            Figure closing = group.closing();
            section.state(new StatedFacts(
                    account.number(),
                    closing == null ? null : closing.currency(),
                    period == null ? null : period.from(),
                    period == null ? null : period.to(),
                    balanced ? group.openingBalance() : null,
                    balanced ? group.closingBalance() : null));
            group.tables()
                    .forEach(table -> PdfEntries.of(table, order, calendar).forEach(section::add));
        }
    }

    private List<DateRange> near(TableGroup group) {
        int after = proof.groups().stream()
                .mapToInt(TableGroup::lastLine)
                .filter(line -> line < group.firstLine())
                .max()
                .orElse(0);
        List<DateRange> above = periods.between(after, group.lastLine());
        return above.isEmpty() ? periods.between(after, group.lastLine() + LINES_BELOW) : above;
    }

    /** An answer counts only where the file leaves the matter open, since it may be one remembered from another bank. */
    private TableGroup signed(TableGroup group) {
        if (group.hasMarkedBalance()) {
            return group;
        }
        GroupSigns signs = new GroupSigns(group, printout.card());
        Decision<Sign> decision = signs.decide();
        Sign answer = statement.answers().sign();
        if (answer != null && (decision.question() != null || (signs.stated() == 0 && group.opening() == null))) {
            statement.layoutAnswer(Answers.SIGN, answer.id());
            return signs.with(answer);
        }
        signQuestion = signQuestion != null ? signQuestion : decision.question();
        if (group.firstLine() == proof.groups().get(0).firstLine()) {
            statement.take(new Decision<>(decision.value(), decision.findings(), null));
        }
        return signs.with(decision.value());
    }

    private void skip(SignedTable table) {
        for (PrintedRow row : table.reading().rows()) {
            statement.skip(
                    PdfEntries.number(row.line()),
                    "It is in a table that holds no transactions of its own.",
                    row.line().printed().text());
        }
    }

    private void ask(@Nullable Question question) {
        statement.take(new Decision<>(true, List.of(), question));
    }

    private String fingerprint() {
        TableHeader header =
                proof.groups().get(0).tables().get(0).reading().table().header();
        String shape = (header == null ? "" : header.spelling()) + (printout.card() ? " card" : "");
        return "pdf-" + Integer.toHexString(shape.hashCode());
    }

    /** Adds the PDF's own proof, since the builder checks only balances, and each account separately. */
    private Statement withProof(Statement built, boolean proved) {
        boolean byTotals = proof.groups().get(0).provedBy() == ProvedBy.TOTALS;
        String summary = byTotals
                ? "A PDF whose printed totals agree with its rows."
                : "A PDF whose balances prove every amount.";
        Layout layout = built.layout();
        return new Statement(
                built.format(),
                new Layout(
                        layout.fingerprint(),
                        proved ? summary : "A PDF that does not prove its rows.",
                        proved && !byTotals,
                        layout.answers(),
                        layout.columns()),
                built.sections().stream()
                        .map(section -> new Section(
                                section.account(),
                                section.number(),
                                section.currency(),
                                section.from(),
                                section.to(),
                                section.periodStated(),
                                section.openingBalance(),
                                section.closingBalance(),
                                proved))
                        .toList(),
                built.rows(),
                built.questions(),
                built.findings(),
                built.problems(),
                built.skipped(),
                built.notices(),
                built.warnings(),
                proved ? built.closingBalance() : null);
    }
}
