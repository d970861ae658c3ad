package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.Token;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a row says.
 *
 * @param identifying the words of its first line of text, without dates and money. They are part of the row's
 *     identity, so this rule must never change; it depends neither on columns nor on how the text wraps.
 * @param party the text under a heading that names the other party, or nothing
 * @param rest its other lines
 * @param currency from a column of currencies, the amount or the amount's heading
 */
public record RowWording(
        String identifying,
        String party,
        String rest,
        @Nullable String currency) {

    public static RowWording of(PrintedRow row, List<TableLine> lines) {
        float right = row.line().figures().get(row.line().figures().size() - 1).right();
        String identifying = "";
        List<String> party = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        for (TableLine line : lines) {
            List<Token> tokens = line.printed().tokens().stream()
                    .filter(token -> isWording(token, line, right))
                    .toList();
            if (identifying.isEmpty()) {
                identifying = joined(tokens.stream().filter(Token::isText).toList());
                tokens.stream().filter(token -> namesParty(token, line)).forEach(token -> party.add(token.text()));
            } else if (!tokens.isEmpty()) {
                rest.add(joined(tokens));
            }
        }
        return new RowWording(identifying, String.join(" ", party), String.join(" ", rest), currency(row));
    }

    /** Leaves out the row's own dates and figures, and side panels. */
    private static boolean isWording(Token token, TableLine line, float right) {
        boolean ownFigure = line.figures().contains(token) && token.apart();
        boolean beyond =
                token.left() > right && !headingOf(token, line).has(HeaderTerm.DESCRIPTION, HeaderTerm.DETAILS);
        boolean filler = Cells.isBlank(token.text()) || (token.apart() && Currencies.isCurrency(token.text()));
        return !ownFigure && !beyond && !filler && !token.equals(line.date());
    }

    private static boolean namesParty(Token token, TableLine line) {
        Heading heading = headingOf(token, line);
        return token.isText()
                && !heading.has(HeaderTerm.DESCRIPTION)
                && heading.has(HeaderTerm.COUNTERPARTY, HeaderTerm.PAYEE, HeaderTerm.MERCHANT, HeaderTerm.NAME);
    }

    private static @Nullable String currency(PrintedRow row) {
        TableLine line = row.line();
        String found = null;
        for (Token token : line.printed().tokens()) {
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
    private static boolean isOwn(Token token, PrintedRow row) {
        String digits = token.text().replaceAll("\\D", "").replaceFirst("^0+", "");
        return row.line().figures().contains(token)
                && digits.equals(row.amount().unscaledValue().abs().toString());
    }

    private static Heading headingOf(Token token, TableLine line) {
        return line.header() == null ? Heading.NONE : line.header().headingOver(token);
    }

    private static String joined(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining(" "));
    }
}
