package app.tiffin.imports.model;

import io.micronaut.data.annotation.EmbeddedId;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;

@MappedEntity
public record SavedEdit(
        @EmbeddedId RowId id, @TypeDef(type = DataType.JSON) Edit edit) {}
