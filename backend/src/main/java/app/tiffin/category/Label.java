package app.tiffin.category;

import app.tiffin.budget.Category;
import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.Meanings;
import app.tiffin.category.lists.ListFile;
import app.tiffin.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The category that a file gives one of its rows.
 *
 * @param needsGroup whether the name alone would be ambiguous: the file has it in several groups, or it is "Other"
 */
public record Label(String name, @Nullable String group, boolean needsGroup) {

    public static final Label TRANSFER = new Label("Transfer", null, false);
    public static final Label INCOME = new Label("Income", null, false);

    private static final Pattern GROUP_AND_NAME = Pattern.compile("([^:>»→]*\\p{L}[^:>»→]*)[:>»→](.*)");
    private static final Pattern TO_OR_FROM_AN_ACCOUNT = Pattern.compile("\\[.+].*|(?i:transfer (?:to|from) .+)");
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_QUALIFIER = 30;

    private static final Set<String> BLANK =
            ListFile.entries("blank-labels.txt").stream().map(Words::fold).collect(Collectors.toUnmodifiableSet());

    /** Envelope budgets put all income in one place, under a name that means nothing elsewhere. */
    private static final Set<String> UNASSIGNED_INCOME =
            Set.of("ready to assign", "to be budgeted", "available this month", "available next month");

    /** Reads {@code Food:Groceries} too. Empty where the label says nothing, as "Uncategorized" does. */
    public static Optional<Label> of(String text, @Nullable String group) {
        String name = text.strip();
        Matcher levels = GROUP_AND_NAME.matcher(name);
        if (namesAnAccount(name)) {
            return Optional.of(TRANSFER);
        }
        if (group == null && levels.matches()) {
            return of(levels.group(2), levels.group(1));
        }
        if (UNASSIGNED_INCOME.contains(Words.fold(name))) {
            return Optional.of(INCOME);
        }
        if (group == null || isBlank(group) || group.strip().equalsIgnoreCase(name)) {
            return isBlank(name) ? Optional.empty() : Optional.of(new Label(name, null, false));
        }
        if (isBlank(name)) {
            return Meanings.isName(name) ? Optional.of(new Label(name, group.strip(), true)) : of(group, null);
        }
        return Optional.of(new Label(name, group.strip(), false));
    }

    /** Quicken files a transfer under the other account's name in brackets. */
    public static boolean namesAnAccount(String text) {
        return TO_OR_FROM_AN_ACCOUNT.matcher(text).matches();
    }

    static boolean isBlank(String text) {
        String folded = Words.fold(text);
        return folded.isEmpty() ? text.codePoints().noneMatch(Label::isPicture) : BLANK.contains(folded);
    }

    public Label needingGroup() {
        return new Label(name, group, group != null);
    }

    /** The names that a category made for it may have, since no two in a budget may share one. Best first. */
    public List<String> categoryNames() {
        return Stream.of(
                        needsGroup ? Stream.<String>empty() : Stream.of(cut(name, LONGEST_NAME)),
                        Stream.ofNullable(group).map(known -> qualified(name, known)),
                        Stream.of("General", "imported")
                                .map(word -> qualified(name, group == null ? word : word + ", " + group)))
                .flatMap(names -> names)
                .toList();
    }

    /** Whether the category is one that was made for it. */
    public boolean isNameOf(Category category) {
        return (group == null || group.equalsIgnoreCase(category.group()))
                && categoryNames().stream().anyMatch(category.name()::equalsIgnoreCase);
    }

    /** Whether its group changes what it means, as Utilities does for Gas. */
    public boolean meaningNeedsGroup() {
        return Meanings.isName(name) && !Meanings.of(name, group).equals(Meanings.of(name, null));
    }

    /** Whether it stands for money that moves between the user's own accounts. */
    public boolean isTransfer() {
        Concept own = Meanings.likeliest(name, group);
        Concept ofGroup = group == null ? null : Meanings.likeliest(group, null);
        if (own != null && own.isTransfer()) {
            // A label such as "Payment" in the group "Car" is spending, not a transfer.
            return ofGroup == null
                    || ofGroup.flow() != Concept.Flow.SPENDING
                    || ofGroup.equals(Concept.named("financial"));
        }
        return ofGroup != null && ofGroup.isTransfer() && (own == null || own.flow() == Concept.Flow.EITHER);
    }

    /** As in "Insurance (Car)", short enough for Lunch Money. */
    public static String qualified(String name, String qualifier) {
        String suffix = " (" + cut(qualifier, LONGEST_QUALIFIER) + ")";
        return cut(name, LONGEST_NAME - suffix.length()) + suffix;
    }

    private static String cut(String text, int longest) {
        return text.length() <= longest
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest)
                        .strip();
    }

    private static boolean isPicture(int character) {
        return Character.getType(character) == Character.OTHER_SYMBOL;
    }
}
