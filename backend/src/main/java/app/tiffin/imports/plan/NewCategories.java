package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.budget.CategoryTree;
import app.tiffin.category.Label;
import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.model.Refusal;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.memory.LabelMapping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The categories to create for some labels: each in its group, and under a name that is free. */
public final class NewCategories {

    /** The group that a new category goes in. The id is null for a group that has yet to be created. */
    private record TargetGroup(@Nullable Long id, String name, CategoryFlags flags) {}

    private record Planned(String name, @Nullable TargetGroup group, CategoryFlags flags) {}

    private final Set<String> taken = new HashSet<>();
    private final Map<String, TargetGroup> groups = new HashMap<>();
    private final Map<Label, Planned> planned = new LinkedHashMap<>();

    NewCategories(Map<Label, CategoryFlags> labels, CategoryTree tree) {
        tree.takenNames().forEach(this::take);
        tree.groups()
                .forEach(group -> groups.put(
                        LabelMapping.key(group.name()), new TargetGroup(group.id(), group.name(), group.flags())));
        Map<String, List<CategoryFlags>> members = new LinkedHashMap<>();
        labels.forEach((label, flags) -> Optional.ofNullable(label.group())
                .ifPresent(group -> members.computeIfAbsent(group, none -> new ArrayList<>())
                        .add(flags)));
        members.forEach(this::planGroup);
        labels.forEach(this::plan);
    }

    /** Creates the category for one label, whatever categories of like meaning there are. */
    public static Category create(Label label, CategoryFlags flags, LunchMoney lunchMoney) {
        lunchMoney.refresh();
        NewCategories one = new NewCategories(Map.of(label, flags), lunchMoney.categoryTree());
        one.create(lunchMoney);
        return lunchMoney.categories().stream()
                .filter(category -> one.planned.values().stream()
                        .anyMatch(made -> made.name().equals(category.name())))
                .findFirst()
                .orElseThrow(() -> Refusal.conflict("The name \"" + label.name()
                        + "\" is taken by a group or an archived category. Rename that one in Lunch Money."));
    }

    boolean isEmpty() {
        return planned.isEmpty();
    }

    PreviewLists.@Nullable NewCategory describe(Label label) {
        Planned category = planned.get(label);
        return category == null
                ? null
                : new PreviewLists.NewCategory(
                        category.name(),
                        category.group() == null ? null : category.group().name(),
                        category.flags().income(),
                        category.flags().excludedFromTotals());
    }

    /** A new group comes with all its categories in one request, which matters for two hundred of them. */
    void create(LunchMoney lunchMoney) {
        Map<TargetGroup, List<String>> newGroups = new LinkedHashMap<>();
        for (Planned category : planned.values()) {
            TargetGroup group = category.group();
            if (group != null && group.id() == null) {
                newGroups.computeIfAbsent(group, none -> new ArrayList<>()).add(category.name());
            } else {
                lunchMoney.createCategory(category.name(), category.flags(), group == null ? null : group.id());
            }
        }
        newGroups.forEach((group, names) -> lunchMoney.createGroup(group.name(), group.flags(), names));
    }

    private void planGroup(String name, List<CategoryFlags> members) {
        CategoryFlags commonest = Collections.max(
                        members.stream()
                                .collect(groupingBy(flags -> flags, LinkedHashMap::new, counting()))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
        Stream.of(name, Label.qualified(name, "group"))
                .filter(free -> groups.containsKey(LabelMapping.key(free)) || take(free))
                .findFirst()
                .map(found -> groups.getOrDefault(LabelMapping.key(found), new TargetGroup(null, found, commonest)))
                .ifPresent(group -> groups.put(LabelMapping.key(name), group));
    }

    /** A label that is a group's name goes into that group. Income cannot stand in a group of spending. */
    private void plan(Label label, CategoryFlags flags) {
        TargetGroup own = groups.get(LabelMapping.key(requireNonNullElse(label.group(), label.name())));
        TargetGroup group = own != null && own.flags().countsLike(flags) ? own : null;
        Label named = group == null && label.meaningNeedsGroup() ? label.needingGroup() : label;
        named.categoryNames().stream()
                .filter(this::take)
                .findFirst()
                .ifPresent(name -> planned.put(label, new Planned(name, group, flags)));
    }

    /**
     * Reserves a name, and returns false if it was taken already. Converts to upper case first, so that ß equals ss.
     */
    private boolean take(String name) {
        return taken.add(name.strip().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
    }
}
