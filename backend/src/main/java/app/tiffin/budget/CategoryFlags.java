package app.tiffin.budget;

/** How Lunch Money counts a category's transactions. The categories in a group have the group's flags. */
public record CategoryFlags(boolean income, boolean excludedFromBudget, boolean excludedFromTotals) {

    public static final CategoryFlags SPENDING = new CategoryFlags(false, false, false);
    public static final CategoryFlags INCOME = new CategoryFlags(true, false, false);
    public static final CategoryFlags TRANSFER = new CategoryFlags(false, true, true);

    /** Whether both count their transactions as spending, both as income, or neither at all. */
    public boolean countsLike(CategoryFlags other) {
        return income == other.income && excludedFromTotals == other.excludedFromTotals;
    }
}
