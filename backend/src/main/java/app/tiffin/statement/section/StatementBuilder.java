package app.tiffin.statement.section;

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
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.value.Cells;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what a format's reader finds in one file, and makes the {@link Statement} of it. */
public final class StatementBuilder {

    private static final int SKIPPED_TEXT_LENGTH = 100;
    private static final int PROBLEM_TEXT_LENGTH = 1_001;

    private final Format format;
    private final Answers answers;
    private final Map<@Nullable String, SectionBuilder> sections = new LinkedHashMap<>();
    private final Map<String, String> layoutAnswers = new LinkedHashMap<>();
    private final List<Question> questions = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int rowCount;

    public StatementBuilder(Format format, Answers answers) {
        this.format = format;
        this.answers = answers;
    }

    public Answers answers() {
        return answers;
    }

    /** The file's text. Its encoding becomes part of the layout, or a question. */
    public String text(FileContent file) {
        choose(Answers.ENCODING, Charset::name, answers.encoding(), file::encoding);
        String text = file.text();
        if (FileContent.lostLetters(text)) {
            warn("Some letters in the file are damaged, and show as \uFFFD.");
        }
        return text;
    }

    /** One part of the layout: the user's answer, or else what is inferred, with its findings and its question. */
    public <T> T choose(
            String id, Function<T, String> spelling, @Nullable T answered, Supplier<Decision<T>> inference) {
        T value = answered != null ? answered : take(inference.get());
        layoutAnswer(id, spelling.apply(value));
        return value;
    }

    /** Keeps a decision's findings and its question. */
    public <T> T take(Decision<T> decision) {
        findings.addAll(decision.findings());
        if (decision.question() != null) {
            questions.add(decision.question());
        }

        return decision.value();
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

    /** The section of the account with this name or number; null stands for an account that the file does not name. */
    public SectionBuilder section(@Nullable String account) {
        return sections.computeIfAbsent(account, name -> new SectionBuilder(this, name));
    }

    public void skip(int line, String reason, String text) {
        skipped.add(new Skipped(line, reason, Cells.shortened(text, SKIPPED_TEXT_LENGTH)));
    }

    public void problem(int line, String message, String text) {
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

    /** For a format that has no columns. The summary is a sentence about the file. */
    public Statement build(String summary) {
        return build(format.id(), summary, List.of());
    }

    /**
     * Makes the statement.
     *
     * @throws UnreadableStatementException if it has no row
     */
    public Statement build(String fingerprint, String summary, List<Layout.ColumnUse> columns) {
        problems.sort(Comparator.comparingInt(Problem::line));
        skipped.sort(Comparator.comparingInt(Skipped::line));
        if (rowCount == 0) {
            throw noRows();
        }
        List<Row> rows = new ArrayList<>(rowCount);
        List<Section> built = new ArrayList<>();
        for (SectionBuilder section : sections.values()) {
            if (!section.rows().isEmpty()) {
                built.add(section.build());
                rows.addAll(section.rows());
            }
        }
        rows.sort(Comparator.comparingInt(Row::line));
        boolean proved = built.stream().allMatch(Section::proved);
        Layout layout = new Layout(
                fingerprint,
                summary + (proved ? " The balance proves every amount." : ""),
                proved,
                Collections.unmodifiableMap(layoutAnswers),
                columns);
        return new Statement(
                format,
                layout,
                List.copyOf(built),
                Collections.unmodifiableList(rows),
                List.copyOf(questions),
                List.copyOf(findings),
                List.copyOf(problems),
                List.copyOf(skipped),
                List.copyOf(notices),
                List.copyOf(warnings),
                closingBalance(built, rows, columns.isEmpty()));
    }

    void countRow() {
        if (++rowCount > FileLimits.ROWS) {
            throw FileLimits.tooManyRows();
        }
    }

    boolean hasDoubtAboutAmounts() {
        return questions.stream()
                .map(Question::id)
                .anyMatch(Set.of(Answers.COLUMNS, Answers.DECIMAL_MARK, Answers.SIGN)::contains);
    }

    /** A balance that was inferred from a table's lines counts only if it is proved. */
    private @Nullable ClosingBalance closingBalance(List<Section> built, List<Row> rows, boolean statedOutright) {
        Section only = built.get(0);
        BigDecimal closing = only.closingBalance();
        boolean sure = built.size() == 1 && questions.isEmpty() && (statedOutright || only.proved());
        if (!sure || closing == null) {
            return null;
        }
        return new ClosingBalance(
                closing,
                statedOutright
                        ? only.to()
                        : Collections.max(rows, Comparator.comparing(Row::date)).date());
    }

    private UnreadableStatementException noRows() {
        return new UnreadableStatementException(
                problems.stream()
                        .findFirst()
                        .map(first -> "No line of the file can be read as a transaction. Line " + first.line() + ": "
                                + first.message())
                        .orElse(
                                "The file has no booked transactions, only pending, zero or balance lines. Download a period that has some."));
    }
}
