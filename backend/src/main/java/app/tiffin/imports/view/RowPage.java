package app.tiffin.imports.view;

import io.micronaut.serde.annotation.Serdeable;
import java.util.List;

/** Some rows in file order, and how many meet the filter in all. */
@Serdeable
public record RowPage(List<RowView> rows, int total) {}
