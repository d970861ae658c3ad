package app.tiffin.category.payee;

import app.tiffin.category.lists.IndexedList;
import app.tiffin.category.payee.Word.Separation;
import java.util.ArrayList;
import java.util.List;

/** Finds the town, state and country that card networks put after a merchant's name. */
final class Places {

    private static final List<String> TOWN_ENDINGS =
            List.of("ville", "burg", "burgh", "boro", "borough", "field", "ford", "dale", "ington", "mouth", "chester");
    private static final int LONGEST_TOWN = 3;
    private static final int REGION_CODE = 2;

    /** The networks' field for a town holds 13 characters, so one with fewer letters than this was not cut off. */
    private static final int SHORTEST_CUT_TOWN = 10;

    /** A shorter town is too often the end or the start of another word by chance. */
    private static final int SHORTEST_GLUED_TOWN = 6;

    private Places() {}

    static List<Word> withoutTrailingPlace(List<Word> words) {
        List<Word> name = withRegionApart(words);
        int end = name.size();
        while (end > 1 && name.size() - end < 2 && isRegion(name.get(end - 1))) {
            end--;
        }
        // A town's last word may look like a region's code, so the town is also tried with that word.
        for (int townEnd = end; townEnd <= name.size(); townEnd++) {
            int town = startOfKnownTown(name, townEnd);
            if (town > 0) {
                boolean sure = townEnd < name.size() || leavesAName(name, town);
                return sure && !isTied(name, town) ? withoutRepeatedTown(name, town, townEnd) : words;
            }
        }
        return end == name.size() ? words : withoutUnknownTown(name, end);
    }

    /** How many words the town that starts there has: 0 where none does. */
    static int townLengthAt(List<Word> words, int start) {
        int length = Math.min(LONGEST_TOWN, words.size() - start);
        while (length > 0 && IndexedList.TOWNS.find(Word.joined(words.subList(start, start + length))) == null) {
            length--;
        }
        return length;
    }

    private static boolean isRegion(Word word) {
        return WordKind.REGION.has(word) || WordKind.DOUBTFUL_REGION.has(word);
    }

    /** Fixed-width fields run a long town into its state: {@code WALNUT CREEKCA}. */
    private static List<Word> withRegionApart(List<Word> name) {
        String last = Word.last(name).text();
        int cut = last.length() - REGION_CODE;
        if (name.size() < 2 || cut < 2 || startOfKnownTown(name, name.size()) > 0) {
            return name;
        }
        Word town = Word.of(last.substring(0, cut), Word.last(name).gap());
        Word region = Word.of(last.substring(cut), Separation.FIELD);
        if (town.folded().isEmpty() || !isRegion(region) || Trades.isBusinessWord(Word.last(name))) {
            return name;
        }
        List<Word> apart = new ArrayList<>(name.subList(0, name.size() - 1));
        apart.add(town);
        int start = startOfKnownTown(apart, apart.size());
        boolean isTown = start > 0
                ? Word.joined(apart.subList(start, apart.size())).length() >= SHORTEST_GLUED_TOWN
                : looksLikeTown(town) || (apart.size() > 2 && town.letters() > 4 && WordKind.TOWN_END.has(town));
        apart.add(region);
        return isTown ? apart : name;
    }

    /** A branch is often named after its town, which then stands there twice. */
    private static List<Word> withoutRepeatedTown(List<Word> name, int town, int townEnd) {
        int earlier = 2 * town - townEnd;
        boolean repeated = earlier > 0
                && Word.joined(name.subList(earlier, town)).equals(Word.joined(name.subList(town, townEnd)))
                && !isTied(name, earlier)
                && leavesAName(name, earlier);
        return name.subList(0, repeated ? earlier : town);
    }

    private static List<Word> withoutUnknownTown(List<Word> name, int region) {
        for (int at = Math.max(1, region - LONGEST_TOWN); at < region; at++) {
            if (name.get(at).gap() == Separation.FIELD) {
                return name.subList(0, at);
            }
        }
        if (isBanksOwnText(name) || isTied(name, region)) {
            return name;
        }
        int afterTrade = endOfTrade(name.subList(0, region));
        if (afterTrade > 1 && afterTrade < region && region - afterTrade <= 2 && !isTied(name, afterTrade)) {
            return name.subList(0, afterTrade);
        }
        return withoutWordsBeforeRegion(name, region);
    }

    /** With no trade word to go by, the town is the last word, or the last two where they look like one. */
    private static List<Word> withoutWordsBeforeRegion(List<Word> name, int region) {
        Word last = name.get(region - 1);
        int town = region - 1;
        if (town > 1 && (WordKind.TOWN_END.has(last) || WordKind.TOWN_START.has(name.get(town - 1)))) {
            return name.subList(0, town - 1);
        }
        if (!looksLikeTown(last) && !WordKind.REGION.has(Word.last(name))) {
            return name;
        }
        boolean isTown = town >= (looksLikeTown(last) ? 1 : 2) && !Trades.isBusinessWord(last) && !isTied(name, town);
        return name.subList(0, isTown ? town : region);
    }

    /** After the last trade word and the words that go with it, as in Pizza Palace: 0 where there is none. */
    private static int endOfTrade(List<Word> name) {
        int end = Trades.end(name);
        while (end > 0
                && end < name.size()
                && (Trades.isBusinessWord(name.get(end)) || WordKind.FILLER.has(name.get(end)))
                && !WordKind.TOWN_START.has(name.get(end))) {
            end++;
        }
        return end;
    }

    private static boolean looksLikeTown(Word word) {
        return word.letters() > 5 && TOWN_ENDINGS.stream().anyMatch(word.folded()::endsWith);
    }

    private static int startOfKnownTown(List<Word> name, int end) {
        for (int start = Math.max(0, end - LONGEST_TOWN); start < end; start++) {
            String letters = Word.joined(name.subList(start, end));
            if (IndexedList.TOWNS.find(letters) != null
                    || (letters.length() >= SHORTEST_CUT_TOWN
                            && !IndexedList.TOWNS.completions(letters).isEmpty())) {
                return start > 2 && WordKind.TOWN_START.has(name.get(start - 1)) ? start - 1 : start;
            }
        }
        return 0;
    }

    /** Whether a name is left once the town is removed. None is in Pizza Roma or Jane Austin. */
    private static boolean leavesAName(List<Word> name, int town) {
        List<Word> before = name.subList(0, town);
        return !isBanksOwnText(name)
                && (town > 1
                        ? before.stream().anyMatch(Descriptor::isDistinctive) || Trades.isTrade(Word.last(before))
                        : Chain.startOf(before) != null);
    }

    private static boolean isBanksOwnText(List<Word> name) {
        return WordKind.PAYMENT.has(name.get(0)) || WordKind.TRANSFER.has(name.get(0));
    }

    /** Whether a connecting word makes the town part of the name, as in Transport for London. */
    static boolean isTied(List<Word> name, int at) {
        return name.get(at).gap() == Separation.AMPERSAND || WordKind.CONNECTIVE.has(name.get(at - 1));
    }
}
