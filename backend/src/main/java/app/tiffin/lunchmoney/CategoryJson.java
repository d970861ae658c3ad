package app.tiffin.lunchmoney;

import app.tiffin.budget.Category;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A category, or a group with its categories. */
@Serdeable.Deserializable
record CategoryJson(
        long id,
        String name,
        @JsonProperty("is_income") boolean income,
        @JsonProperty("is_group") boolean group,
        boolean archived,
        @Nullable List<CategoryJson> children) {

    static final int LONGEST_NAME = 100;

    /** The whole tree: asking for non-groups alone leaves out the categories inside groups. */
    static final Call<List<Category>> ALL = Call.get(
            "/categories?format=nested",
            All.class,
            all -> Fields.required(all.categories()).stream()
                    .flatMap(category -> category.assignable(null))
                    .toList());

    static Call<Category> create(String name, boolean income) {
        return Call.post("/categories", new Creation(name, income), CategoryJson.class, made -> made.toCategory(null));
    }

    private Stream<Category> assignable(@Nullable CategoryJson parent) {
        if (archived) {
            return Stream.empty();
        }
        return group
                ? Fields.orNone(children).stream().flatMap(child -> child.assignable(this))
                : Stream.of(toCategory(parent));
    }

    private Category toCategory(@Nullable CategoryJson parent) {
        return parent == null
                ? new Category(id, Fields.required(name), null, income)
                : new Category(id, Fields.required(name), parent.name, income || parent.income);
    }

    @Serdeable.Deserializable
    record All(@Nullable List<CategoryJson> categories) {}

    @Serdeable.Serializable
    record Creation(String name, @JsonProperty("is_income") boolean income) {}
}
