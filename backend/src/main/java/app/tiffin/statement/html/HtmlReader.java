package app.tiffin.statement.html;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.sheet.Sheet;
import app.tiffin.statement.sheet.Workbook;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Dates;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/** Reads a page's table rows, and the titles between its tables, into one sheet. Each is dropped once it is read. */
public final class HtmlReader {

    private static final Set<String> TITLES = Set.of("h1", "h2", "h3", "h4", "h5", "h6", "p", "div", "caption");
    private static final Pattern ENDS_WHOLE = Pattern.compile("(?i)</(?:table|body|html)");

    private final Workbook workbook;
    private final PageText text;
    private final Sheet sheet;

    /** For each column, the last row that a cell from above reaches down to. */
    private final int[] coveredUntil = new int[FileLimits.COLUMNS];

    private int row;
    private int widthAbove;
    private boolean hasTransaction;

    private HtmlReader(Workbook workbook, PageText text) {
        this.text = text;
        this.workbook = workbook;
        sheet = workbook.addSheet("");
    }

    public static Workbook read(String page) {
        Workbook workbook = new Workbook();
        int end = wholeUpTo(page);
        HtmlReader reader = new HtmlReader(workbook, new PageText(page.substring(0, end)));
        if (end < page.length()) {
            workbook.reportDamage("The page ends within its table, so rows may be missing. Download it again.");
        }
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(reader.text, "")) {
            parser.iterator().forEachRemaining(reader::visit);
        }
        if (!reader.hasTransaction) {
            throw new UnreadableStatementException(
                    "The file is an HTML page with no table of transactions. Your bank may have signed you"
                            + " out: sign in again, and download the transactions as CSV, OFX or a spreadsheet.");
        }
        return workbook;
    }

    /**
     * The last line that can be trusted. If the last table is not closed, that is its last complete row, since a cut
     * amount would still read as a number.
     */
    private static int wholeUpTo(String page) {
        int lastRow = lastIndexOf("<tr", page);
        if (lastRow < 0 || ENDS_WHOLE.matcher(page).find(lastRow)) {
            return page.length();
        }
        return Math.max(lastRow, lastIndexOf("</tr", page));
    }

    private static int lastIndexOf(String tag, String page) {
        int at = page.lastIndexOf('<');
        while (at >= 0 && !page.regionMatches(true, at, tag, 0, tag.length())) {
            at = page.lastIndexOf('<', at - 1);
        }
        return at;
    }

    /** Each element comes when it is complete, so after all that is within it. */
    private void visit(Element element) {
        Element cell = enclosingCell(element);
        if (element.nameIs("tr") && (cell == null || !followsADate(cell))) {
            readTextBefore(element);
            readRow(element);
            element.remove();
        } else if (cell == null && TITLES.contains(element.normalName())) {
            readTextBefore(element);
            readTitle(element);
        } else if (element.nameIs("table")) {
            Arrays.fill(coveredUntil, 0);
        }
    }

    /** A title may say that the rows below it are pending, so it must not wait for the end of the element around both. */
    private void readTextBefore(Element element) {
        text.release();
        Element outer = element.parent();
        if (outer != null) {
            readTextBefore(outer);
            while (!outer.childNode(0).equals(element)) {
                readTitle(outer.childNode(0));
            }
        }
    }

    private void readTitle(Node node) {
        String title = node instanceof TextNode plain ? plain.text() : "";
        title = node instanceof Element element ? element.text() : title;
        if (!title.isBlank()) {
            sheet.setText(++row, 0, Cells.shortened(title, FileLimits.FIELD_LENGTH - 1));
        }
        node.remove();
    }

    private static @Nullable Element enclosingCell(Element element) {
        Element cell = null;
        int depth = 0;
        for (Element outer = element.parent(); outer != null; outer = outer.parent()) {
            if (++depth > FileLimits.NESTING) {
                throw FileLimits.nestedTooDeep();
            }
            cell = cell == null && isCell(outer) ? outer : cell;
        }
        return cell;
    }

    /** A table within a transaction's row is only that cell's text. Any other outer table just lays out the page. */
    private static boolean followsADate(Element cell) {
        return cell.previousElementSiblings().stream().anyMatch(before -> Dates.parse(before.text()) != null);
    }

    private void readRow(Element tableRow) {
        row++;
        hasTransaction = hasTransaction
                || tableRow.children().stream()
                                .filter(cell -> Cells.hasDigit(cell.text()))
                                .count()
                        > 1;
        int column = 0;
        for (Element cell = tableRow.firstElementChild(); cell != null; cell = cell.nextElementSibling()) {
            if (isCell(cell)) {
                while (column < FileLimits.COLUMNS && coveredUntil[column] >= row) {
                    column++;
                }
                int lastRow = row + span(cell, "rowspan") - 1;
                int next = Math.min(column + span(cell, "colspan"), FileLimits.COLUMNS);
                sheet.setText(row, column, cell.text());
                sheet.merge(row, column, lastRow, next - 1);
                Arrays.fill(coveredUntil, column, next, lastRow);
                column = next;
            }
        }
        if (widthAbove > 2 && column == 2 * widthAbove && holdsTwoRows(tableRow)) {
            workbook.reportDamage("Row " + row + " of the page holds two transactions, of which one was read.");
        }
        widthAbove = column;
    }

    /** Whether both halves of the row have a date in the same place, as when the tag between two rows is damaged. */
    private static boolean holdsTwoRows(Element tableRow) {
        List<Boolean> dated = tableRow.children().stream()
                .map(cell -> Dates.parse(cell.text()) != null)
                .toList();
        int half = dated.size() / 2;
        return dated.contains(true) && dated.subList(0, half).equals(dated.subList(half, dated.size()));
    }

    private static boolean isCell(Element element) {
        return element.nameIs("td") || element.nameIs("th");
    }

    private static int span(Element cell, String attribute) {
        String span = cell.attr(attribute).strip();
        return !span.isEmpty() && span.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(span) : 1;
    }
}
