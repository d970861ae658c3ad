package app.tiffin.imports.model;

import io.micronaut.data.annotation.Embeddable;
import io.micronaut.data.annotation.MappedProperty;
import java.util.UUID;

@Embeddable
public record RowId(
        @MappedProperty("import_id") UUID importId,
        @MappedProperty("line") int line) {}
