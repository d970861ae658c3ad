package app.tiffin.cli.inspect;

import app.tiffin.statement.Answers;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Option;

/** A flag for each part of a layout, for any command that reads a statement. */
public final class AnswerOptions {

    private final Map<String, String> answers = new LinkedHashMap<>();

    /** The answers that were given, by their ids in {@link Answers}. */
    public Map<String, String> byId() {
        return Map.copyOf(answers);
    }

    /** The flag that answers a question: {@code --date-order} for {@code dateOrder}. */
    public static String flagFor(String id) {
        return "--" + id.replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy, mdy or ymd.")
    void dateOrder(String value) {
        answers.put(Answers.DATE_ORDER, value);
    }

    @Option(names = "--sign", paramLabel = "SIGN", description = "out-is-negative or out-is-positive.")
    void sign(String value) {
        answers.put(Answers.SIGN, value);
    }

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma.")
    void decimalMark(String value) {
        answers.put(Answers.DECIMAL_MARK, value);
    }

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1250.")
    void encoding(String value) {
        answers.put(Answers.ENCODING, value);
    }

    @Option(names = "--delimiter", paramLabel = "NAME", description = "comma, semicolon, tab or bar.")
    void delimiter(String value) {
        answers.put(Answers.DELIMITER, value);
    }

    @Option(names = "--header-line", paramLabel = "LINE", description = "The header's line, or 0 for none.")
    void headerLine(String value) {
        answers.put(Answers.HEADER_LINE, value);
    }

    @Option(
            names = "--columns",
            paramLabel = "ROLES",
            description = "A role for each column, such as date,description,ignore,amount.")
    void columns(String value) {
        answers.put(Answers.COLUMNS, value);
    }

    @Option(names = "--year", paramLabel = "YEAR", description = "The newest row's year, where dates have none.")
    void year(String value) {
        answers.put(Answers.YEAR, value);
    }

    @Option(
            names = "--as-rows",
            paramLabel = "LINES",
            description = "Skipped lines that are transactions, such as 4,17.")
    void asRows(String value) {
        answers.put(Answers.AS_ROWS, value);
    }

    @Option(names = "--password", paramLabel = "TEXT", description = "A locked PDF's. Without it, a terminal asks.")
    void password(String value) {
        answers.put(Answers.PASSWORD, value);
    }

    @Option(names = "--unproved", paramLabel = "accept", description = "Take a PDF's rows that no balance confirms.")
    void unproved(String value) {
        answers.put(Answers.UNPROVED, value);
    }
}
