package app.tiffin.category.knowledge;

import app.tiffin.category.lists.ListFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a category's name, in any of the common languages, as the concepts that it stands for. */
public final class Meanings {

    private static final Pattern PARTS = Pattern.compile("(?i)[&/,+:;|()]|\\s(?:and|und|et|y|e|en|och|og|or|-)\\s");

    private static final Pattern BILL = Pattern.compile("(?i)\\s(?:bill|payment)s?$");

    /** A name that covers only some of its concept, marked {@code ?}: Late Fee, among fees. */
    private static final double NARROW_NAME = 0.94;

    /** What a name may also mean, marked {@code ~}: Gas, for heating. */
    private static final double SECOND_SENSE = 0.7;

    private static final double ONE_OF_SEVERAL = 0.99;
    private static final double AMONG_UNKNOWN_WORDS = 0.72;
    private static final double AMONG_OTHER_CONCEPTS = 0.8;
    private static final double BY_GROUP_ALONE = 0.55;
    private static final double FAIRLY_SURE = 0.85;
    private static final int MOST_WORDS = 12;

    /** Stems that leave the meaning of a name as it is. */
    private static final Set<String> QUALIFIERS = Set.of(
            "other",
            "misc",
            "general",
            "bill",
            "payment",
            "service",
            "supply",
            "shop",
            "store",
            "purchase",
            "fee",
            "personal",
            "family",
            "shared",
            "joint",
            "regular",
            "everyday",
            "stuff",
            "related",
            "money",
            "online");

    /** By stems without spaces. */
    private static final Map<String, Map<Concept, Double>> NAMES = new LinkedHashMap<>();

    static {
        ListFile.read("knowledge/category-names.txt", (concept, name) -> {
            double strength = name.endsWith("?") ? NARROW_NAME : name.endsWith("~") ? SECOND_SENSE : 1;
            NAMES.computeIfAbsent(key(name), none -> new LinkedHashMap<>())
                    .merge(Concept.named(concept), strength, Math::max);
        });
    }

    private Meanings() {}

    /** Whether it is, as a whole and as spelled, a name on the list. */
    public static boolean isName(String name) {
        return NAMES.containsKey(key(name));
    }

    /** Each concept with how surely the name means it, from 0 to 1. */
    public static Map<Concept, Double> of(String name, @Nullable String group) {
        Map<Concept, Double> meant = group == null ? Map.of() : inGroup(name, group);
        if (meant.isEmpty()) {
            meant = NAMES.getOrDefault(key(name), Map.of());
        }
        if (meant.isEmpty()) {
            meant = ofParts(name);
        }
        if (meant.isEmpty() && group != null) {
            Map<Concept, Double> ofGroup = new LinkedHashMap<>();
            add(of(group, null), BY_GROUP_ALONE, ofGroup);
            return ofGroup;
        }
        return meant;
    }

    /** What a name most likely means, where that is fairly sure. */
    public static @Nullable Concept likeliest(String name, @Nullable String group) {
        return of(name, group).entrySet().stream()
                .filter(meant -> meant.getValue() >= FAIRLY_SURE)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    /** The concepts that a name covers whole: fuel for Gas, but neither heating for Gas nor fees for Late Fee. */
    public static Set<Concept> exactly(String name, @Nullable String group) {
        String withoutBill = isName(name) ? name : BILL.matcher(name).replaceFirst("");
        return of(withoutBill, group).entrySet().stream()
                .filter(meant -> meant.getValue() > NARROW_NAME)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Insurance under Auto is car insurance, and Gas under Utilities is not for the car. */
    private static Map<Concept, Double> inGroup(String name, String group) {
        for (String word : Stems.of(group).split(" ", -1)) {
            Map<Concept, Double> meant = NAMES.get(word + key(name));
            if (meant != null && !key(name).isEmpty()) {
                return meant;
            }
        }
        return Map.of();
    }

    private static Map<Concept, Double> ofParts(String name) {
        Map<Concept, Double> meant = new LinkedHashMap<>();
        double strength = ONE_OF_SEVERAL;
        for (String part : PARTS.split(name, MOST_WORDS)) {
            Map<Concept, Double> whole = spelledRoughly(key(part));
            add(whole.isEmpty() ? ofWords(part) : whole, strength, meant);
            strength -= 0.001; // so that the first part breaks a tie
        }
        return meant;
    }

    /** Finds the longest names among the words. The last of them is the noun: Work Travel is travel. */
    private static Map<Concept, Double> ofWords(String part) {
        List<String> words = List.of(Stems.of(part).split(" ", MOST_WORDS));
        Map<Concept, Double> meant = new LinkedHashMap<>();
        int unknown = 0;
        int end = words.size();
        while (end > 0) {
            int start = 0;
            while (start < end && !NAMES.containsKey(String.join("", words.subList(start, end)))) {
                start++;
            }
            boolean qualifies = start >= end - 1 && QUALIFIERS.contains(words.get(end - 1));
            if (qualifies || start == end) {
                unknown += qualifies ? 0 : 1;
                end--;
            } else {
                Map<Concept, Double> found = NAMES.getOrDefault(String.join("", words.subList(start, end)), Map.of());
                add(found, meant.isEmpty() ? NARROW_NAME : AMONG_OTHER_CONCEPTS, meant);
                end = start;
            }
        }
        double strength = unknown == 0 ? 1 : AMONG_UNKNOWN_WORDS;
        meant.replaceAll((concept, found) -> found * strength);
        return meant;
    }

    private static Map<Concept, Double> spelledRoughly(String key) {
        Map<Concept, Double> exact = NAMES.get(key);
        return exact != null
                ? exact
                : NAMES.entrySet().stream()
                        .filter(name -> Stems.areOneTypoApart(key, name.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(Map.of());
    }

    private static void add(Map<Concept, Double> found, double strength, Map<Concept, Double> meant) {
        found.forEach((concept, own) -> meant.merge(concept, own * strength, Math::max));
    }

    private static String key(String name) {
        return Stems.of(name).replace(" ", "");
    }
}
