package app.tiffin.budget;

import java.util.List;

/**
 * The budget's categories, with what it takes to add to them.
 *
 * @param groups those that are not archived
 * @param takenNames of every category and group, archived ones too; a new name must differ from them all
 */
public record CategoryTree(List<Category> categories, List<Group> groups, List<String> takenNames) {

    public record Group(long id, String name, CategoryFlags flags) {}
}
