package app.tiffin.category.knowledge;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.category.lists.ListFile;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;
import org.junit.jupiter.api.Test;

class ListsTest {

    @Test
    void conceptsPointOnlyAtOtherConceptsAndNeverInACircle() {
        for (var row : ListFile.table("knowledge/concepts.txt")) {
            Concept concept = Concept.named(row.get(0));
            for (var links = new StringTokenizer(row.get(3) + " " + row.get(4)); links.hasMoreTokens(); ) {
                Concept other = Concept.named(links.nextToken());
                assertThat(concept.fitIn(other))
                        .as("%s in %s", concept, other)
                        .isBetween(Integer.parseInt(links.nextToken()) / 100.0, 0.99);
            }
        }
    }

    @Test
    void everyConceptHasANameThatACategoryCanGoBy() {
        Set<String> named = new HashSet<>();
        ListFile.read("knowledge/category-names.txt", (concept, name) -> named.add(concept));
        named.add("cafe"); // It stands between coffee and restaurants, and is no category of its own.

        assertThat(ListFile.table("knowledge/concepts.txt")).allMatch(row -> named.contains(row.get(0)));
    }

    @Test
    void brandsAreDerivedByTheirMainTradeAndMarkedWeakFarFromHome() throws IOException {
        String index = """
                {"_meta": {"version": "1.0"}, "nsi": {
                  "brands/shop/supermarket": {"items": [
                    {"locationSet": {"include": ["us-wa.geojson"]}, "tags": {"brand": "Harborway"}},
                    {"locationSet": {"include": ["jp"]}, "tags": {"brand": "港屋", "brand:en": "Minatoya"}}]},
                  "brands/amenity/fuel": {"items": [
                    {"locationSet": {"include": ["us"]}, "tags": {"brand": "Harborway"}},
                    {"locationSet": {"include": ["gb"]}, "tags": {"brand": "Zoomoil"}}]}}}""";

        assertThat(DeriveBrands.derive(new ObjectMapper().readTree(index))
                        .lines()
                        .skip(1))
                .containsExactly("[fuel]", "Zoomoil", "[groceries]", "Harborway", "Minatoya?");
    }
}
