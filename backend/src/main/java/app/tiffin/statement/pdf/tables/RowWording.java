package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageCue;
import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a row says.
 *
 * @param identifying its first line of text as printed, less the dates and figures that have columns of their own. It
 *     is part of the row's identity, so this rule must never change. It depends neither on what the headings are
 *     taken to mean, nor on how far the text is taken to wrap.
 * @param party the text that best names the other party, or nothing
 * @param rest its other lines
 * @param currency from a column of currencies, the amount or the amount's heading
 */
public record RowWording(
        String identifying,
        String party,
        String rest,
        @Nullable String currency) {

    static RowWording of(PrintedRow row, List<TableLine> lines) {
        String identifying = "";
        String party = "";
        List<String> rest = new ArrayList<>();
        for (TableLine line : lines) {
            List<PageToken> tokens = wording(line, row);
            if (identifying.isEmpty()) {
                identifying = PageToken.joined(tokens);
                party = under(tokens, line, HeaderTerm.COUNTERPARTY, HeaderTerm.PAYEE, HeaderTerm.MERCHANT);
                party = party.isEmpty() ? under(tokens, line, HeaderTerm.DESCRIPTION) : party;
            } else if (!tokens.isEmpty()) {
                rest.add(PageToken.joined(tokens));
            }
        }
        if (!rest.isEmpty() && namesNobody(party.isEmpty() ? identifying : party)) {
            party = rest.stream().filter(text -> !namesNobody(text)).findFirst().orElse(party);
        }
        return new RowWording(identifying, party, String.join(" ", rest), currency(row));
    }

    private static List<PageToken> wording(TableLine line, PrintedRow row) {
        PageToken date = row.dated() == null ? null : row.dated().date();
        List<PageToken> tokens = beforeLastFigures(line);
        List<PageToken> wording = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            PageToken token = tokens.get(at);
            boolean alone = token.apart()
                    && (at + 1 == tokens.size() || tokens.get(at + 1).apart());
            boolean leading =
                    line.date() != null && !token.isText() && (wording.isEmpty() || token.equals(line.date()));
            boolean inColumn = leading || (alone && isValue(token, line));
            // A year or a time may stand under the date.
            boolean underDate = date != null && token.overlap(date) > 0 && !Cells.isWordy(token.text());
            if (!inColumn && !underDate && !Cells.isBlank(token.text())) {
                wording.add(token);
            }
        }
        return wording;
    }

    private static boolean isValue(PageToken token, TableLine line) {
        return !token.isText()
                || Currencies.isCurrency(token.text())
                || line.figures().contains(token);
    }

    /** Whether the text is only "Card purchase" or the like. */
    private static boolean namesNobody(String text) {
        return Arrays.stream(text.split(" ", -1))
                .allMatch(word -> !Cells.isWordy(word)
                        || !PageCue.of(word).isEmpty()
                        || !Cue.of(word).isEmpty());
    }

    private static List<PageToken> beforeLastFigures(TableLine line) {
        List<PageToken> tokens = line.printed().tokens();
        int end = tokens.size();
        while (end > 0 && line.figures().contains(tokens.get(end - 1))) {
            end--;
        }
        return tokens.subList(0, end);
    }

    /** The phrases that begin under such a heading. */
    private static String under(List<PageToken> tokens, TableLine line, HeaderTerm... terms) {
        List<PageToken> found = new ArrayList<>();
        boolean under = false;
        for (PageToken token : tokens) {
            under = token.apart() ? headingOf(token, line).has(terms) : under;
            if (under) {
                found.add(token);
            }
        }
        return Cells.isWordy(PageToken.joined(found)) ? PageToken.joined(found) : "";
    }

    private static @Nullable String currency(PrintedRow row) {
        TableLine line = row.line();
        String found = null;
        for (PageToken token : line.printed().tokens()) {
            Heading heading = headingOf(token, line);
            if (heading.has(HeaderTerm.FOREIGN)) {
                continue;
            }
            if (token.numeral() != null && isOwn(token, row)) {
                String code =
                        token.numeral().currency() != null ? token.numeral().currency() : heading.currency();
                found = code != null ? code : found;
            } else if (heading.has(HeaderTerm.CURRENCY) && line.figures().size() <= (row.balance() == null ? 1 : 2)) {
                found = found != null ? found : Currencies.code(token.text());
            }
        }
        return found;
    }

    /** Whether the token is the row's amount, and not the same purchase in a foreign currency. */
    private static boolean isOwn(PageToken token, PrintedRow row) {
        String digits = token.text().replaceAll("\\D", "").replaceFirst("^0+", "");
        return row.line().figures().contains(token)
                && digits.equals(row.amount().unscaledValue().abs().toString());
    }

    private static Heading headingOf(PageToken token, TableLine line) {
        return line.header() == null ? Heading.NONE : line.header().headingOver(token);
    }
}
