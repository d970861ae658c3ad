package app.tiffin.statement.pdf.page;

import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Keyword;
import java.util.List;
import java.util.function.Predicate;

/**
 * What stands on one baseline, from left to right. It is never empty.
 *
 * @param index among all the file's lines, from 0
 * @param size of its font
 */
public record PrintedLine(int index, int page, float baseline, float size, List<PageToken> tokens) {

    public PageToken first() {
        return tokens.get(0);
    }

    public boolean has(Predicate<PageToken> test) {
        return tokens.stream().anyMatch(test);
    }

    public String text() {
        return PageToken.joined(tokens);
    }

    /** Its text without dates and money. */
    public String words() {
        return PageToken.wordsOf(tokens);
    }

    /** Whether the other is on the same page, and at most this many times the font's size above or below. */
    public boolean isWithin(float sizes, PrintedLine other) {
        return page == other.page && Math.abs(baseline - other.baseline) <= sizes * Math.max(size, other.size);
    }

    /** Whether a period, such as "1 March to 31 March", begins with the date at this place. */
    public boolean startsPeriod(int at) {
        if (at + 2 >= tokens.size() || tokens.get(at + 2).date() == null) {
            return false;
        }
        String joint = tokens.get(at + 1).text();
        return Cells.isBlank(joint) || joint.equals("~") || Keyword.TO.is(joint);
    }

    /** The tokens, with only spaces between them, that stand over or under this one of another line. */
    public List<PageToken> phraseOver(PageToken other) {
        int start = 0;
        for (int end = 1; end <= tokens.size(); end++) {
            if (end == tokens.size() || tokens.get(end).apart()) {
                List<PageToken> phrase = tokens.subList(start, end);
                if (phrase.stream().anyMatch(token -> token.overlap(other) > 0)) {
                    return phrase;
                }
                start = end;
            }
        }
        return List.of();
    }

    /** The same place with other tokens. There may be none. */
    public PrintedLine with(List<PageToken> others) {
        return new PrintedLine(index, page, baseline, size, others);
    }

    public PrintedLine replacing(PageToken token, PageToken other) {
        return with(
                tokens.stream().map(each -> each.equals(token) ? other : each).toList());
    }

    /** The tokens that start in this range, moved to the left. There may be none. */
    public PrintedLine part(float from, float to, float distance) {
        return with(tokens.stream()
                .filter(token -> token.left() >= from && token.left() < to)
                .map(token -> token.movedLeft(distance))
                .toList());
    }
}
