package app.tiffin.imports.view;

import app.tiffin.imports.model.RowStatus;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Which rows to list. With no statuses given, all count. */
public record RowFilter(List<RowStatus> statuses, boolean uncategorised, String search) {

    boolean keepsAll() {
        return statuses.isEmpty() && !uncategorised && search.isBlank();
    }

    List<String> statusNames() {
        return (statuses.isEmpty() ? Arrays.stream(RowStatus.values()) : statuses.stream())
                .map(Enum::name)
                .toList();
    }

    String searchText() {
        return search.strip().toLowerCase(Locale.ROOT);
    }
}
