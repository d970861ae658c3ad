package app.tiffin.statement.pdf;

import app.tiffin.budget.AccountType;
import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
import app.tiffin.statement.Statement;
import app.tiffin.statement.pdf.PdfAccounts.PdfAccount;
import app.tiffin.statement.pdf.page.Baselines;
import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.pdf.page.Printout;
import app.tiffin.statement.pdf.proof.Proof;
import app.tiffin.statement.pdf.proof.TableGroup;
import app.tiffin.statement.pdf.proof.TableGroup.ProvedBy;
import app.tiffin.statement.pdf.tables.PrintedTable;
import app.tiffin.statement.pdf.tables.PrintedTables;
import app.tiffin.statement.pdf.tables.TableHeader;
import app.tiffin.statement.pdf.tables.TableLine;
import app.tiffin.statement.pdf.tables.TableReading;
import app.tiffin.statement.pdf.text.PdfRefusals;
import app.tiffin.statement.pdf.text.PdfText;
import app.tiffin.statement.resolve.DateOrderFindings;
import app.tiffin.statement.resolve.DecimalMarkFindings;
import app.tiffin.statement.resolve.Notation;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.Resolver;
import app.tiffin.statement.resolve.RowCell;
import app.tiffin.statement.resolve.RowYears;
import app.tiffin.statement.resolve.StatedFacts;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.StatementPart;
import app.tiffin.statement.resolve.Weighing;
import app.tiffin.statement.title.PrintedPeriod;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Language;
import app.tiffin.statement.value.WrittenDate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads a PDF statement. Its rows count when its own balances or totals confirm them; otherwise it asks. */
public final class PdfReader {

    private static final Duration TIME_ALLOWED = Duration.ofSeconds(60);

    /** A statement's period may be printed at the foot of its last page. */
    private static final int LINES_BELOW = 15;

    private final StatementBuilder statement;
    private final Printout printout;
    private final Proof proof;
    private final NavigableMap<Integer, List<PrintedPeriod>> periodsByLine = new TreeMap<>();
    private final List<PrintedPeriod> periods;

    private PdfReader(List<PrintedLine> lines, StatementBuilder statement) {
        this.statement = statement;
        List<PrintedTable> tables = PrintedTables.in(lines);
        AccountType type = statement.answers().accountType();
        printout = Printout.of(
                lines,
                markOf(lines, tables, statement),
                (type != null && type.isOwed()) || tables.stream().anyMatch(LoanPayment::isListedIn));
        proof = new Proof(printout, tables, PrintedTables.outside(lines, tables));
        for (PrintedLine line : PrintedTables.outside(
                lines, proof.readings().stream().map(TableReading::table).toList())) {
            periodsByLine.put(
                    line.index(),
                    PrintedPeriod.on(line.tokens().stream().map(PageToken::cell).toList()));
        }
        periods = periodsBetween(0, lines.size()).stream().distinct().toList();
    }

    public static Statement read(byte[] file, StatementBuilder statement) {
        return new PdfReader(linesOf(file, statement.answers()), statement).read();
    }

    /** The page, from 1, of the row or skipped line with this number. */
    public static int pageOf(int number, byte[] file, Answers answers) {
        List<PrintedLine> lines = linesOf(file, answers);
        return lines.get(Math.max(0, Math.min(lines.size(), number / PdfEntries.NUMBERS_PER_LINE) - 1))
                .page();
    }

    private static List<PrintedLine> linesOf(byte[] file, Answers answers) {
        List<PrintedLine> lines = new ArrayList<>();
        PdfText.read(file, answers.passwords(), TIME_ALLOWED, (words, page) -> Baselines.addPage(page, words, lines));
        return lines;
    }

    /** Sums hold under either mark, so it is settled before them, by how the figures are written. */
    private static DecimalMark markOf(List<PrintedLine> lines, List<PrintedTable> tables, StatementBuilder statement) {
        String currency = Printout.currencyIn(lines);
        // A foreign price may be written in another way.
        Predicate<PageToken> own = figure -> figure.numeral() != null
                && (figure.numeral().currency() == null
                        || figure.numeral().currency().equals(currency));
        List<RowCell> amounts = new ArrayList<>();
        for (TableLine line :
                tables.stream().flatMap(table -> table.lines().stream()).toList()) {
            String text = line.printed().words();
            line.figures().stream()
                    .filter(own.and(PageToken::apart))
                    .forEach(figure -> amounts.add(new RowCell(figure.cell(), text)));
        }
        Stream<PageToken> money =
                lines.stream().flatMap(line -> line.tokens().stream()).filter(own.and(PageToken::money));
        Language language = tables.isEmpty() ? null : tables.get(0).language();
        return DecimalMarkFindings.choose(
                amounts.stream(), money.map(PageToken::numeral), language, currency, statement);
    }

    private Statement read() {
        if (printout.isBill() && proof.groups().stream().allMatch(group -> group.opening() == null)) {
            throw PdfRefusals.bill();
        }
        if (proof.groups().isEmpty()) {
            throw PdfRefusals.noStatement();
        }
        List<StatementPart> parts = new ArrayList<>();
        PdfAccounts.of(proof.groups())
                .forEach(account -> account.groups().forEach(group -> parts.add(partOf(group, account))));
        Set<Integer> added = statement.answers().asRows();
        proof.leftOut().stream()
                .flatMap(table -> PdfEntries.of(table, printout.decimalMark()).stream())
                .filter(entry -> added.contains(entry.line()))
                .forEach(parts.get(parts.size() - 1).entries()::add);
        String doubt = added.isEmpty() || proof.doubt() != null
                ? proof.doubt()
                : "The rows add up without the lines that you added.";
        statement.proveAll(doubt == null);
        List<PrintedEntry> entries =
                parts.stream().flatMap(part -> part.entries().stream()).toList();
        Resolver.resolve(
                parts, new Notation(orderOf(entries), printout.decimalMark()), Resolver.SignEvidence.NONE, statement);
        OtherLines.skip(printout, proof, entries, statement);

        if (doubt != null && statement.answers().acceptsUnproved()) {
            statement.warn("You accepted these rows without proof. " + doubt);
        } else if (doubt != null) {
            statement.ask(new Question(
                    Answers.UNPROVED,
                    doubt
                            + " Compare the rows with the PDF before you accept them, or download the transactions as CSV or OFX.",
                    List.of(new Question.PossibleAnswer(Answers.ACCEPT, "The rows are right", List.of()))));
        }
        boolean proved = statement.isProved(true);
        boolean byTotals = proof.groups().get(0).provedBy() == ProvedBy.TOTALS;
        String summary = byTotals ? "A PDF whose printed totals agree with its rows." : "A PDF.";
        return statement.build(fingerprint(), proved ? summary : "A PDF that does not prove its rows.", List.of());
    }

    private StatementPart partOf(TableGroup unsigned, PdfAccount account) {
        boolean first = unsigned.firstLine() == proof.groups().get(0).firstLine();
        TableGroup group = new GroupSigns(unsigned, printout.card(), printout.decimalMark()).signed(statement, first);
        boolean balanced = account.groups().stream().allMatch(each -> each.opening() != null);
        Figure closing = group.closing();
        StatedFacts facts = new StatedFacts(
                account.printed().number(),
                closing == null || closing.currency() == null
                        ? account.printed().currency()
                        : closing.currency(),
                null,
                null,
                balanced ? group.openingBalance() : null,
                balanced ? group.closingBalance() : null);
        List<PrintedEntry> entries = new ArrayList<>();
        group.tables().forEach(table -> entries.addAll(PdfEntries.of(table, printout.decimalMark())));
        return new StatementPart(
                account.name(), entries, List.of(near(group), periods), null, List.of(), (rows, period, sign) -> facts);
    }

    private DateOrder orderOf(List<PrintedEntry> entries) {
        List<WrittenDate> dates = RowYears.datesOf(entries);
        return DateOrderFindings.choose(
                entries,
                periods,
                proof.readings().get(0).table().language(),
                findings -> findings.favourOnly(
                        order -> RowYears.newestDay(dates, periods, order) != null,
                        Weighing.CLEAR,
                        "nearOtherDates",
                        "Only this way do the rows lie near the statement's other dates."),
                statement);
    }

    private List<PrintedPeriod> near(TableGroup group) {
        int after = proof.groups().stream()
                .mapToInt(TableGroup::lastLine)
                .filter(line -> line < group.firstLine())
                .max()
                .orElse(0);
        List<PrintedPeriod> above = periodsBetween(after, group.lastLine());
        return above.isEmpty() ? periodsBetween(after, group.lastLine() + LINES_BELOW) : above;
    }

    private List<PrintedPeriod> periodsBetween(int firstLine, int lastLine) {
        return periodsByLine.subMap(firstLine, true, lastLine, true).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    private String fingerprint() {
        TableHeader header = proof.readings().get(0).table().header();
        String shape = (header == null ? "" : header.spelling()) + (printout.card() ? " card" : "");
        return "pdf-" + Integer.toHexString(shape.hashCode());
    }
}
