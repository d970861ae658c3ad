package app.tiffin.category.knowledge;

import app.tiffin.category.lists.ListFile;
import app.tiffin.category.lists.LookupKey;
import app.tiffin.text.Words;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes {@code brands.txt} and its licence from the npm package name-suggestion-index. It is run on demand, as
 * docs/categories.md shows, with the unpacked package and the folder to write to.
 */
public final class DeriveBrands {

    /** The world, its regions, and the countries where most of Lunch Money's users bank. Other brands are marked weak. */
    private static final Set<String> MAIN_MARKETS = Set.of(
            "001", "019", "021", "150", "154", "155", "eu", "us", "conus", "ca", "gb", "uk", "ie", "au", "nz", "de",
            "at", "ch", "fr", "fx", "be", "nl", "lu", "es", "pt", "it", "se", "no", "dk", "fi");

    private static final Pattern LATIN_NAME = Pattern.compile("[\\p{IsLatin}\\d][\\p{IsLatin}\\d &'’.+/-]{1,39}");
    private static final List<String> NAME_TAGS = List.of("brand", "brand:en", "name", "name:en");
    private static final List<String> OPERATOR_TAGS = List.of("operator", "network");

    /** Operators and bus networks go by initials and place names, which would match far too much. */
    private static final int SHORTEST_OPERATOR = 8;

    private static final int USERS_OF_A_COMMON_WORD = 3;

    private record Brand(String name, String concept, boolean inMainMarket) {}

    private DeriveBrands() {}

    public static void main(String[] arguments) throws IOException {
        Path source = Path.of(arguments[0]);
        Path target = Path.of(arguments[1]);
        JsonNode index = new ObjectMapper()
                .readTree(source.resolve("dist/json/nsi.min.json").toFile());
        Files.writeString(target.resolve("brands.txt"), derive(index));
        Files.copy(
                source.resolve("LICENSE.md"),
                target.resolve("brands-LICENSE.txt"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    static String derive(JsonNode index) {
        Map<String, List<Brand>> byLetters = new TreeMap<>();
        ListFile.read("map-kinds.txt", (concept, kind) -> {
            boolean operator = kind.startsWith("operators/") || kind.startsWith("transit/");
            for (JsonNode item :
                    index.path("nsi").path(operator ? kind : "brands/" + kind).path("items")) {
                for (Brand brand : brandsOf(item, concept, operator)) {
                    byLetters
                            .computeIfAbsent(LookupKey.of(brand.name), none -> new ArrayList<>())
                            .add(brand);
                }
            }
        });
        Set<String> commonWords = commonWords(index);
        Map<String, Set<String>> byConcept = new TreeMap<>();
        byLetters.values().stream()
                .flatMap(namesakes -> bestKnown(namesakes).stream())
                .forEach(brand -> byConcept
                        .computeIfAbsent(brand.concept, none -> new TreeSet<>())
                        .add(brand.name
                                + (brand.inMainMarket && !commonWords.contains(Words.fold(brand.name)) ? "" : "?")));
        return "# Derived by DeriveBrands from name-suggestion-index "
                + index.path("_meta").path("version").asText()
                + " (BSD-3-Clause: see brands-LICENSE.txt). Do not edit.\n"
                + byConcept.entrySet().stream()
                        .map(concept -> "[" + concept.getKey() + "]\n" + lines(concept.getValue()))
                        .collect(Collectors.joining());
    }

    /** A brand such as Kings or Phoenix is marked weak too: the index itself shows that others use the word. */
    private static Set<String> commonWords(JsonNode index) {
        Map<String, Set<String>> firstWordsByWord = new TreeMap<>();
        for (JsonNode kind : index.path("nsi")) {
            for (JsonNode item : kind.path("items")) {
                List<String> words = Words.of(item.path("displayName").asText());
                words.forEach(word -> firstWordsByWord
                        .computeIfAbsent(word, none -> new TreeSet<>())
                        .add(words.get(0)));
            }
        }
        firstWordsByWord.values().removeIf(firstWords -> firstWords.size() < USERS_OF_A_COMMON_WORD);
        return firstWordsByWord.keySet();
    }

    private static List<Brand> brandsOf(JsonNode item, String concept, boolean operator) {
        JsonNode places = item.path("locationSet").path("include");
        boolean inMainMarket = places.valueStream()
                .anyMatch(place -> MAIN_MARKETS.contains(place.asText().split("[-.]", -1)[0]));
        if (operator && !inMainMarket) {
            return List.of();
        }
        return (operator ? OPERATOR_TAGS : NAME_TAGS)
                .stream()
                        .map(tag -> item.path("tags").path(tag).asText())
                        .filter(name -> LATIN_NAME.matcher(name).matches())
                        .filter(name ->
                                !operator || (name.length() >= SHORTEST_OPERATOR && !name.startsWith("City of")))
                        .flatMap(name -> name.startsWith("The ") && name.lastIndexOf(' ') > 3
                                ? List.of(name, name.substring(4)).stream()
                                : List.of(name).stream())
                        .map(name -> new Brand(name, concept, inMainMarket))
                        .toList();
    }

    /** A supermarket also has pumps and a pharmacy under its name: the kind listed first is its main trade. */
    private static List<Brand> bestKnown(List<Brand> namesakes) {
        boolean anyInMainMarket = namesakes.stream().anyMatch(Brand::inMainMarket);
        List<Brand> rivals = namesakes.stream()
                .filter(brand -> brand.inMainMarket == anyInMainMarket)
                .toList();
        Brand first = rivals.get(0);
        if (first.concept.equals("groceries")) {
            return List.of(first);
        }
        return List.copyOf(rivals.stream()
                .collect(Collectors.toMap(Brand::concept, brand -> brand, (one, other) -> one))
                .values());
    }

    /** One line for each initial, so that a new version of the index makes a readable diff. */
    private static String lines(Set<String> names) {
        return names.stream()
                .collect(
                        Collectors.groupingBy(name -> name.charAt(0), TreeMap::new, Collectors.joining(", ", "", "\n")))
                .values()
                .stream()
                .collect(Collectors.joining());
    }
}
