package app.tiffin.sandbox;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

record SandboxCategory(
        long id,
        String name,
        boolean income,
        boolean group,
        @Nullable Long groupId,
        boolean archived) {

    JsonObject toJson(Collection<SandboxCategory> all) {
        JsonObject json = JsonObject.of("id", id)
                .with("name", name)
                .with("is_income", income)
                .with("is_group", group)
                .with("group_id", groupId)
                .with("archived", archived)
                .with("archived_at", archived ? JsonObject.LONG_AGO : null)
                .with("exclude_from_budget", false)
                .with("exclude_from_totals", false)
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
