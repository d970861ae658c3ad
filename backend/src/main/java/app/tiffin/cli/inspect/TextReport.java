package app.tiffin.cli.inspect;

import app.tiffin.category.PayeeCleaner;
import app.tiffin.cli.terminal.Wrapping;
import app.tiffin.statement.Answers;
import app.tiffin.statement.ClosingBalance;
import app.tiffin.statement.Problem;
import app.tiffin.statement.Question;
import app.tiffin.statement.Row;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.Statement;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** A report for people. What needs attention comes last, where a terminal leaves it in view. */
final class TextReport implements Report {

    private final Writer out;

    TextReport(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    @Override
    public void statement(String file, Statement statement) throws IOException {
        line(file);
        line("  " + statement.layout().summary());
        line("  Columns: " + statement.layout().answers().get(Answers.COLUMNS));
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
    public void unreadable(String file, String reason) throws IOException {
        line(file);
        line("  " + reason);
        line("");
        out.flush();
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
