package app.tiffin.lunchmoney;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.budget.CategoryTree;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A category, or a group with its categories. */
@Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
record CategoryJson(
        long id,
        String name,
        @JsonProperty("is_income") boolean income,
        boolean excludeFromBudget,
        boolean excludeFromTotals,
        @JsonProperty("is_group") boolean group,
        @Nullable Long groupId,
        boolean archived,
        @Nullable List<CategoryJson> children) {

    static final int LONGEST_NAME = 100;

    /** The whole tree: asking for non-groups alone leaves out the categories inside groups. */
    static final Call<List<CategoryJson>> ALL = Call.get(
            "/categories?format=nested",
            CategoriesJson.class,
            all -> Fields.required(all.categories()).stream()
                    .map(CategoryJson::checked)
                    .toList());

    static Call<CategoryJson> create(String name, CategoryFlags flags, @Nullable Long groupId) {
        return post(name, flags, groupId, null);
    }

    static Call<CategoryJson> createGroup(String name, CategoryFlags flags, List<String> members) {
        return post(name, flags, null, members);
    }

    /** A category that was created after the list was fetched stands beside its group, and not inside it. */
    static CategoryTree tree(List<CategoryJson> listed) {
        Map<Long, CategoryJson> byId =
                listed.stream().collect(toMap(CategoryJson::id, each -> each, (one, again) -> one));
        CategoryTree tree = new CategoryTree(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        listed.forEach(each -> each.addTo(tree, each.groupId == null ? null : byId.get(each.groupId)));
        return tree;
    }

    /** Whether it is, or its group has, a category of this name that rows can be given. */
    boolean holdsCategory(String wanted) {
        return !archived
                && (group
                        ? Fields.orNone(children).stream().anyMatch(child -> child.holdsCategory(wanted))
                        : name.equalsIgnoreCase(wanted));
    }

    private void addTo(CategoryTree tree, @Nullable CategoryJson parent) {
        tree.takenNames().add(name);
        Fields.orNone(children).forEach(child -> child.addTo(tree, this));
        if (archived || (parent != null && parent.archived)) {
            return;
        }
        if (group) {
            tree.groups().add(new CategoryTree.Group(id, name, flagsIn(this)));
        } else {
            tree.categories()
                    .add(new Category(
                            id, name, parent == null ? null : parent.name, flagsIn(parent == null ? this : parent)));
        }
    }

    private CategoryFlags flagsIn(CategoryJson parent) {
        return new CategoryFlags(
                income || parent.income,
                excludeFromBudget || parent.excludeFromBudget,
                excludeFromTotals || parent.excludeFromTotals);
    }

    private CategoryJson checked() {
        Fields.required(name);
        Fields.orNone(children).forEach(CategoryJson::checked);
        return this;
    }

    private static Call<CategoryJson> post(
            String name, CategoryFlags flags, @Nullable Long groupId, @Nullable List<String> members) {
        NewCategoryJson creation = new NewCategoryJson(
                name,
                flags.income(),
                flags.excludedFromBudget(),
                flags.excludedFromTotals(),
                members != null,
                groupId,
                members);
        return Call.post("/categories", creation, CategoryJson.class, CategoryJson::checked);
    }

    @Serdeable.Deserializable
    record CategoriesJson(@Nullable List<CategoryJson> categories) {}

    @Serdeable.Serializable(naming = SnakeCaseStrategy.class)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record NewCategoryJson(
            String name,
            @JsonProperty("is_income") boolean income,
            boolean excludeFromBudget,
            boolean excludeFromTotals,
            @JsonProperty("is_group") boolean group,
            @Nullable Long groupId,
            @Nullable List<String> children) {}
}
