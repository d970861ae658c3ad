package app.tiffin.budget;

import org.jspecify.annotations.Nullable;

/**
 * A category that a row can be given: never a group, and never an archived one.
 *
 * @param group the name of the group it stands in
 */
public record Category(long id, String name, @Nullable String group, CategoryFlags flags) {

    public boolean income() {
        return flags.income();
    }
}
