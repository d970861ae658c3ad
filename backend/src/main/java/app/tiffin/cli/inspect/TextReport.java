package app.tiffin.cli.inspect;

import app.tiffin.category.PayeeCleaner;
import app.tiffin.cli.terminal.Wrapping;
import app.tiffin.statement.Answers;
import app.tiffin.statement.ClosingBalance;
import app.tiffin.statement.Finding;
import app.tiffin.statement.Problem;
import app.tiffin.statement.Question;
import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.Statement;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A report for people. What needs attention comes last, where a terminal leaves it in view. */
final class TextReport implements InspectReport {

    private final Writer out;
    private final boolean showsFindings;

    TextReport(OutputStream out, boolean showsFindings) {
        this.showsFindings = showsFindings;
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    @Override
    public void statement(String file, Statement statement) throws IOException {
        line(file);
        line("  " + statement.layout().summary());
        if (!statement.layout().columns().isEmpty()) {
            line("  Columns: " + statement.layout().answers().get(Answers.COLUMNS));
        }
        for (Finding finding : showsFindings ? statement.findings() : List.<Finding>of()) {
            String option = finding.option() == null ? "in doubt" : finding.option();
            line("  Finding: " + finding.question() + " " + option + ", weight " + InspectReport.weight(finding) + ". "
                    + finding.sentence());
        }
        for (Section section : statement.sections()) {
            section(section);
        }
        line("");
        line(columns("Line", "Date", "Amount", "", "Payee"));
        PayeeCleaner payees = PayeeCleaner.forRows(statement.rows(), List.of());
        for (Row row : statement.rows()) {
            String currency = row.currency() == null ? "" : row.currency().toUpperCase(Locale.ROOT);
            line(columns(
                    String.valueOf(row.line()),
                    row.date().toString(),
                    row.amount().toPlainString(),
                    currency,
                    payees.nameOf(row)));
        }
        line("");
        for (Skipped skipped : statement.skipped()) {
            line("  Skipped line " + skipped.line() + ". " + skipped.reason());
        }
        for (Problem problem : statement.problems()) {
            line("  Problem on line " + problem.line() + ". " + problem.message());
        }
        for (String notice : statement.notices()) {
            line("  Note: " + notice);
        }
        for (Question question : statement.questions()) {
            question(question);
        }
        totals(statement);
        out.flush();
    }

    @Override
    public void unreadable(String file, String reason, List<Question> questions) throws IOException {
        line(file);
        line("  " + reason);
        line("");
        out.flush();
    }

    private void section(Section section) throws IOException {
        String account = Objects.requireNonNullElse(
                section.account(), Objects.requireNonNullElse(section.number(), "not named"));
        line("  Account " + account + ": " + section.from() + " to " + section.to()
                + balance(", opening balance ", section.openingBalance())
                + balance(", closing balance ", section.closingBalance()) + ".");
    }

    private static String balance(String label, @Nullable BigDecimal amount) {
        return amount == null ? "" : label + amount.toPlainString();
    }

    private void question(Question question) throws IOException {
        String flag = AnswerOptions.flagFor(question.id());
        line("  Question: " + question.text() + " The rows above use the first answer.");
        for (Question.PossibleAnswer reading : question.readings()) {
            line("    " + flag + " " + reading.option() + "  (" + reading.label() + ")");
            for (String example : reading.examples()) {
                line("        " + example);
            }
        }
    }

    private void totals(Statement statement) throws IOException {
        ClosingBalance closing = statement.closingBalance();
        line("  Rows: " + statement.rows().size() + ", skipped: "
                + statement.skipped().size() + ", problems: "
                + statement.problems().size() + "."
                + (closing == null
                        ? ""
                        : " Balance on " + closing.date() + ": "
                                + closing.amount().toPlainString() + "."));
        line("");
    }

    private static String columns(String line, String date, String amount, String currency, String payee) {
        return String.format(Locale.ROOT, "%7s  %-10s  %13s %-3s  %s", line, date, amount, currency, payee);
    }

    private void line(String text) throws IOException {
        out.write(Wrapping.forTerminal(text));
        out.write(System.lineSeparator());
    }
}
