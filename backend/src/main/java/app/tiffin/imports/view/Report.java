package app.tiffin.imports.view;

import static java.util.stream.Collectors.joining;

import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.store.Rows;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** What became of each line, as CSV in file order, made a page at a time. */
@Singleton
public class Report {

    /** Without it, Excel reads UTF-8 as the local code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final String HEADER =
            "line,status,reason,date,amount,currency,payee,original_payee,category,notes,account,transaction_id\r\n";

    /**
     * Where a formula could begin. A spreadsheet that splits on semicolons or tabs ignores the quotes around our cells,
     * so for it a cell also starts after each of those, and after a line break.
     */
    private static final Pattern BEFORE_FORMULA =
            Pattern.compile("^(?=[\\t\\r])|(?<=^|[;\\t\\r\\n])(?=[\\h\\v\"&&[^\\t\\r\\n]]*+[=+\\-@＝＋－＠])");

    private final ImportQueries queries;
    private final Rows rows;

    Report(ImportQueries queries, Rows rows) {
        this.queries = queries;
        this.rows = rows;
    }

    public Stream<String> of(UUID id) {
        Map<String, String> accountNames = new HashMap<>();
        ImportView view = queries.get(id);
        view.accounts().forEach(route -> accountNames.put(route.account(), route.accountName()));
        Deque<PreviewLists.SkippedLine> skipped =
                new ArrayDeque<>(queries.previewLists(id).skipped());
        Stream<String> pages = Stream.iterate(
                        rows.after(id, 0),
                        page -> !page.isEmpty(),
                        page -> rows.after(id, page.get(page.size() - 1).line()))
                .map(page -> print(printer -> {
                    for (ImportRow row : page) {
                        printSkippedBefore(row.line(), skipped, printer);
                        printRow(RowView.of(row), accountNames, printer);
                    }
                }));
        Stream<String> rest = Stream.of(Integer.MAX_VALUE)
                .map(end -> print(printer -> {
                    printSkippedBefore(end, skipped, printer);
                    for (ImportBalance balance : view.balances()) {
                        printer.printRecord(
                                "",
                                "balance",
                                "The account's balance became this.",
                                "",
                                balance.amount(),
                                balance.currency(),
                                "",
                                "",
                                "",
                                "",
                                asText(balance.accountName()),
                                "");
                    }
                }));
        return Stream.concat(Stream.concat(Stream.of(BYTE_ORDER_MARK + HEADER), pages), rest);
    }

    private interface Printing {
        void to(CSVPrinter printer) throws IOException;
    }

    private static String print(Printing printing) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printing.to(printer);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void printRow(RowView row, Map<String, String> accountNames, CSVPrinter printer) throws IOException {
        printer.printRecord(
                row.line(),
                row.status().word(),
                asText(row.message()),
                row.date(),
                row.amount(),
                row.currency(),
                asText(row.payee()),
                asText(row.originalPayee()),
                asText(categoriesOf(row)),
                asText(row.notes()),
                asText(accountNames.get(row.account())),
                row.transactionId());
    }

    private static @Nullable String categoriesOf(RowView row) {
        if (row.parts().isEmpty()) {
            return row.category() == null ? null : row.category().name();
        }
        return row.parts().stream()
                .map(part -> (part.category() == null
                                ? "Uncategorised"
                                : part.category().name()) + " " + part.amount())
                .collect(joining(", "));
    }

    private static void printSkippedBefore(int line, Deque<PreviewLists.SkippedLine> skipped, CSVPrinter printer)
            throws IOException {
        while (!skipped.isEmpty() && skipped.getFirst().line() < line) {
            PreviewLists.SkippedLine next = skipped.removeFirst();
            printer.printRecord(
                    next.line(), "skipped", asText(next.reason()), "", "", "", "", asText(next.text()), "", "", "", "");
        }
    }

    /** A spreadsheet runs a cell that starts like a formula, unless an apostrophe stands before it. */
    static @Nullable String asText(@Nullable String cell) {
        return cell == null ? null : BEFORE_FORMULA.matcher(cell).replaceAll("'");
    }
}
