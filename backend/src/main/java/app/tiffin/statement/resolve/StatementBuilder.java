package app.tiffin.statement.resolve;

import app.tiffin.statement.Answers;
import app.tiffin.statement.ClosingBalance;
import app.tiffin.statement.FileLimits;
import app.tiffin.statement.Finding;
import app.tiffin.statement.Format;
import app.tiffin.statement.Layout;
import app.tiffin.statement.Problem;
import app.tiffin.statement.Question;
import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.StatedAccount;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadLayoutException;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Spelled;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects what a format's reader finds in one file, and makes the {@link Statement} of it. */
public final class StatementBuilder {

    public static final String CUT_OFF = "The file is cut off here, so rows may be missing. Download it again.";

    private static final int SKIPPED_TEXT_LENGTH = 100;
    private static final int PROBLEM_TEXT_LENGTH = 1_001;

    private final Format format;
    private final Answers answers;
    private final List<Section> sections = new ArrayList<>();
    private final List<Section> quiet = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, StatedAccount> accounts = new LinkedHashMap<>();
    private final Map<String, String> layoutAnswers = new LinkedHashMap<>();
    private final List<Question> questions = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int lastLine;
    private int numbered;
    private boolean unfilled;
    private @Nullable Boolean provedByFormat;

    public StatementBuilder(Format format, Answers answers) {
        this.format = format;
        this.answers = answers;
        if (!answers.asRows().isEmpty()) {
            layoutAnswer(
                    Answers.AS_ROWS,
                    answers.asRows().stream().sorted().map(String::valueOf).collect(Collectors.joining(",")));
        }
    }

    public Answers answers() {
        return answers;
    }

    /** Notes that the file goes on with zeros after its last line. */
    public void endsUnfilled() {
        unfilled = true;
    }

    /** One part of the layout: the user's answer, or else what is inferred, with its findings and its question. */
    public <T extends Spelled> T choose(String id, @Nullable T answered, Supplier<Decision<T>> inference) {
        T value = answered != null ? answered : take(inference.get());
        layoutAnswer(id, value.id());
        return value;
    }

    /** Keeps a decision's findings and its question. */
    public <T> T take(Decision<T> decision) {
        findings.addAll(decision.findings());
        ask(decision.question());
        return decision.value();
    }

    /** Each question is asked once. */
    public void ask(@Nullable Question question) {
        if (question != null && questions.stream().noneMatch(asked -> asked.id().equals(question.id()))) {
            questions.add(question);
        }
    }

    /** Records a part of the layout that is never asked about. */
    public void layoutAnswer(String id, String value) {
        layoutAnswers.put(id, value);
    }

    /** How the file was saved, as the start of a sentence: "UTF-8 with commas and " or "XLSX with ". */
    public String container() {
        String encoding = layoutAnswers.get(Answers.ENCODING);
        String delimiter = layoutAnswers.get(Answers.DELIMITER);
        return encoding == null || delimiter == null
                ? format + " with "
                : encoding.replace("windows", "Windows") + " with " + delimiter + "s and ";
    }

    /** Numbers an entry by its line, or by the next free number where a file has several on one line. */
    public int nextLine(int line) {
        if (++numbered > FileLimits.LINES) {
            throw FileLimits.tooManyRows();
        }
        lastLine = Math.max(lastLine + 1, line);
        return lastLine;
    }

    public int lastLine() {
        return lastLine;
    }

    public void add(List<Row> own, List<Section> theirs) {
        sections.addAll(theirs);
        rows.addAll(own);
        lastLine = own.stream().mapToInt(Row::line).reduce(lastLine, Math::max);
        if (rows.size() > FileLimits.ROWS) {
            throw FileLimits.tooManyRows();
        }
    }

    /** Adds to what is known of the account that the file calls so. */
    public void describe(@Nullable String account, StatedAccount stated) {
        accounts.merge(Objects.requireNonNullElse(account, ""), stated, StatedAccount::and);
    }

    /** A period with no rows. It counts where the whole file has none, so that an idle account raises no question. */
    void addQuiet(Section section) {
        quiet.add(section);
    }

    /** If the user wants the line as a row, it becomes a problem, which they can complete. */
    public void skip(int line, String reason, String text) {
        lastLine = Math.max(lastLine, line);
        if (answers.asRows().contains(line)) {
            problem(line, "You made this line a row. Give its date and its amount.", text);
        } else {
            skipped.add(new Skipped(line, reason, Cells.shortened(text, SKIPPED_TEXT_LENGTH)));
        }
    }

    public void skip(PrintedEntry entry, String reason) {
        skip(entry.line(), reason, entry.text());
    }

    public void problem(int line, String message, String text) {
        lastLine = Math.max(lastLine, line);
        problems.add(new Problem(line, message, Cells.shortened(text, PROBLEM_TEXT_LENGTH)));
    }

    public void notice(String text) {
        notices.add(text);
    }

    /** Adds a notice that puts the rows in doubt. */
    public void warn(String text) {
        notices.add(text);
        warnings.add(text);
    }

    /** For a format with a proof of its own, which stands for each section's. */
    public void proveAll(boolean addsUp) {
        provedByFormat = addsUp;
    }

    /** For a format that has no columns. The summary is a sentence about the file. */
    public Statement build(String summary) {
        return build(format.id(), summary, List.of());
    }

    /**
     * Makes the statement.
     *
     * @throws UnreadableStatementException if it has no row, and is not the statement of a quiet period
     */
    public Statement build(String fingerprint, String summary, List<Layout.ColumnUse> columns) {
        problems.sort(Comparator.comparingInt(Problem::line));
        skipped.sort(Comparator.comparingInt(Skipped::line));
        if (rows.isEmpty()) {
            if (quiet.isEmpty() || !problems.isEmpty() || unfilled) {
                throw noRows();
            }
            sections.addAll(quiet);
        }

        rows.sort(Comparator.comparingInt(Row::line));
        if (unfilled) {
            problem(lastLine + 1, "The file ends in zeros, as an unfinished copy does, so rows may be missing.", "");
        }
        // A PDF's printed totals prove its rows too, but are no balance.
        boolean proved = sections.stream()
                .allMatch(section -> section.proved() && (provedByFormat == null || section.closingBalance() != null));
        String ending = proved && format != Format.ZIP ? " The balance proves every amount." : "";
        Layout layout = new Layout(fingerprint, summary + ending, proved, layoutAnswers, columns);
        List<String> told = List.copyOf(notices);
        ClosingBalance closing = closingBalance(columns.isEmpty());
        return new Statement(
                format,
                layout,
                sections,
                rows.isEmpty() ? List.of() : quiet,
                accounts,
                rows,
                questions,
                findings,
                problems,
                skipped,
                told,
                List.copyOf(warnings),
                closing);
    }

    /** Sums hold under either decimal mark and either sign, so they prove nothing while one of those is open. */
    public boolean isProved(boolean addsUp) {
        return (provedByFormat == null ? addsUp : provedByFormat && problems.isEmpty())
                && questions.stream()
                        .map(Question::id)
                        .noneMatch(Set.of(Answers.COLUMNS, Answers.DECIMAL_MARK, Answers.SIGN)::contains);
    }

    /** A balance that was inferred from a table's lines counts only if it is proved. */
    private @Nullable ClosingBalance closingBalance(boolean statedOutright) {
        Section only = sections.get(0);
        BigDecimal closing = only.closingBalance();
        boolean sure = format != Format.ZIP
                && sections.size() == 1
                && questions.isEmpty()
                && ((statedOutright && provedByFormat == null) || only.proved());
        if (!sure || closing == null) {
            return null;
        }
        return new ClosingBalance(
                closing,
                statedOutright || rows.isEmpty()
                        ? only.to()
                        : Collections.max(rows, Comparator.comparing(Row::date)).date());
    }

    private UnreadableStatementException noRows() {
        Problem first = problems.isEmpty() ? null : problems.get(0);
        return new UnreadLayoutException(
                first == null
                        ? "The " + format
                                + " file has no transactions, or only pending, zero or balance lines. Download a period that has some."
                        : "No line of the file can be read as a transaction. Line " + first.line() + ": "
                                + first.message());
    }
}
