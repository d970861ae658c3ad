package app.tiffin.category.lists;

import java.util.List;
import java.util.stream.Stream;

/** An entry of an {@link IndexedList}, with all the headings under which it stands. */
public record ListEntry(String text, String letters, Strength strength, List<String> headings) {

    public enum Strength {
        /** Marked {@code ?}: it often means something else. */
        WEAK,
        PLAIN,
        /** Marked {@code !}: it outweighs a brand, as in Costco Fuel. */
        DECISIVE
    }

    static ListEntry of(String heading, String marked) {
        Strength strength =
                marked.endsWith("?") ? Strength.WEAK : marked.endsWith("!") ? Strength.DECISIVE : Strength.PLAIN;
        String text = strength == Strength.PLAIN ? marked : marked.substring(0, marked.length() - 1);
        return new ListEntry(text, LookupKey.of(text), strength, List.of(heading));
    }

    public boolean isWeak() {
        return strength == Strength.WEAK;
    }

    ListEntry alsoUnder(List<String> more) {
        return new ListEntry(
                text,
                letters,
                strength,
                Stream.concat(headings.stream(), more.stream()).distinct().toList());
    }
}
