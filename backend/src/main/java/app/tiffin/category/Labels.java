package app.tiffin.category;

import app.tiffin.category.lists.ListFile;
import app.tiffin.text.Words;
import java.util.Set;
import java.util.stream.Collectors;

/** The categories that a file gives its own rows. */
public final class Labels {

    private static final Set<String> BLANK =
            ListFile.entries("blank-labels.txt").stream().map(Words::fold).collect(Collectors.toUnmodifiableSet());

    private Labels() {}

    /** Whether it says nothing, as "Uncategorized" does, and so should be neither mapped nor created. */
    public static boolean isBlank(String label) {
        String folded = Words.fold(label);
        return folded.isEmpty() ? label.codePoints().noneMatch(Labels::isPicture) : BLANK.contains(folded);
    }

    private static boolean isPicture(int sign) {
        return Character.getType(sign) == Character.OTHER_SYMBOL;
    }
}
