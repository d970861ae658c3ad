package app.tiffin.accounts;

import io.micronaut.data.annotation.Embeddable;
import io.micronaut.data.annotation.MappedProperty;
import java.util.UUID;

@Embeddable
public record LedgerRowId(
        @MappedProperty("import_id") UUID importId,
        @MappedProperty("line") int line) {}
