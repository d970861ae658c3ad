package app.tiffin.sandbox;

import app.tiffin.budget.CategoryFlags;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

record SandboxCategory(
        long id,
        String name,
        CategoryFlags flags,
        boolean group,
        @Nullable Long groupId,
        boolean archived) {

    JsonObject toJson(Collection<SandboxCategory> all) {
        JsonObject json = JsonObject.of("id", id)
                .with("name", name)
                .with("is_income", flags.income())
                .with("is_group", group)
                .with("group_id", groupId)
                .with("archived", archived)
                .with("archived_at", archived ? JsonObject.LONG_AGO : null)
                .with("exclude_from_budget", flags.excludedFromBudget())
                .with("exclude_from_totals", flags.excludedFromTotals())
                .with("collapsed", false)
                .withNull("description", "order")
                .withStamps();
        if (group) {
            json.with(
                    "children",
                    all.stream()
                            .filter(child -> child.groupId != null && child.groupId == id)
                            .map(child -> child.toJson(all))
                            .toList());
        }
        return json;
    }
}
