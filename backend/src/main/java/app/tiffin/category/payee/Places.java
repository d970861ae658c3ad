package app.tiffin.category.payee;

import app.tiffin.category.payee.Word.Gap;
import java.util.List;

/** Finds the town, state and country that card networks put after a merchant's name. */
final class Places {

    private static final Phrases TOWNS = new Phrases("payee/towns.txt");
    private static final List<String> TOWN_ENDINGS =
            List.of("ville", "burg", "burgh", "boro", "borough", "field", "ford", "dale", "ington", "mouth", "chester");
    private static final List<String> TOWN_BEGINNINGS =
            List.of("san", "santa", "los", "las", "fort", "ft", "saint", "st", "mount", "mt", "port", "north", "south");
    private static final int LONGEST_TOWN = 3;

    private Places() {}

    static List<Word> withoutTrailingPlace(List<Word> name) {
        int end = name.size();
        while (end > 1 && name.size() - end < 2 && isRegion(name.get(end - 1))) {
            end--;
        }
        // A town may end as a region's code does, so the longer reading is tried too.
        for (int townEnd = end; townEnd <= name.size(); townEnd++) {
            int town = startOfKnownTown(name, townEnd);
            if (town > 0) {
                boolean sure = townEnd < name.size() || leavesAName(name, town);
                return sure && !isTied(name, town) ? name.subList(0, town) : name;
            }
        }
        return end == name.size() ? name : withoutUnknownTown(name, end);
    }

    /** How many words the town that starts there has: 0 where none does. */
    static int townLengthAt(List<Word> tokens, int start) {
        return TOWNS.lengthAt(tokens, start);
    }

    static boolean isRegion(Word token) {
        return WordKind.REGION.has(token) || WordKind.DOUBTFUL_REGION.has(token);
    }

    private static List<Word> withoutUnknownTown(List<Word> name, int region) {
        for (int at = Math.max(1, region - LONGEST_TOWN); at < region; at++) {
            if (name.get(at).gap() == Gap.FIELD) {
                return name.subList(0, at);
            }
        }
        if (WordKind.BANKING.has(name.get(0))) {
            return name;
        }
        Word last = name.get(region - 1);
        boolean looksLikeTown = last.letters() > 5 && TOWN_ENDINGS.stream().anyMatch(last.folded()::endsWith);
        if (isTied(name, region) || !(looksLikeTown || WordKind.REGION.has(name.get(name.size() - 1)))) {
            return name;
        }
        int town = region - 1;
        if (town > 1 && TOWN_BEGINNINGS.contains(name.get(town - 1).folded())) {
            return name.subList(0, town - 1);
        }
        boolean isTown = town >= (looksLikeTown ? 1 : 2) && !WordKind.GENERIC.has(last) && !isTied(name, town);
        return name.subList(0, isTown ? town : region);
    }

    private static int startOfKnownTown(List<Word> name, int end) {
        for (int start = Math.max(0, end - LONGEST_TOWN); start < end; start++) {
            if (TOWNS.lengthAt(name, start) == end - start) {
                return start;
            }
        }
        return 0;
    }

    /** Pizza Roma keeps its town, and so does a transfer to Jane Austin. */
    private static boolean leavesAName(List<Word> name, int town) {
        return !WordKind.BANKING.has(name.get(0))
                && name.subList(0, town).stream().anyMatch(Descriptor::isDistinctive);
    }

    /** Transport for London. */
    private static boolean isTied(List<Word> name, int at) {
        return name.get(at).gap() == Gap.AMPERSAND || WordKind.CONNECTIVE.has(name.get(at - 1));
    }
}
