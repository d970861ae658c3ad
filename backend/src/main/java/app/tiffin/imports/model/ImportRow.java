package app.tiffin.imports.model;

import app.tiffin.match.ExternalId;
import io.micronaut.data.annotation.EmbeddedId;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Relation;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import org.jspecify.annotations.Nullable;

/** One line of a file: what the bank said, what is to be sent, and what became of it. */
@MappedEntity
public record ImportRow(
        @EmbeddedId RowId id,
        @Relation(Relation.Kind.EMBEDDED) Source source,
        @Relation(Relation.Kind.EMBEDDED) Entry entry,
        @Relation(Relation.Kind.EMBEDDED) @Nullable CategoryGuess category,
        @TypeDef(type = DataType.JSON) Extras extras,
        @Relation(Relation.Kind.EMBEDDED) Fate fate) {

    public int line() {
        return id.line();
    }

    public RowStatus status() {
        return fate.status();
    }

    public ExternalId externalId() {
        return new ExternalId(source.identity(), fate.generation());
    }

    public ImportRow with(Fate next) {
        return new ImportRow(id, source, entry, category, extras, next);
    }

    public ImportRow with(Extras next) {
        return new ImportRow(id, source, entry, category, next, fate);
    }

    public ImportRow withCategory(@Nullable CategoryGuess next) {
        return new ImportRow(id, source, entry, next, extras, fate);
    }

    public ImportRow as(RowStatus status, @Nullable String message) {
        return with(fate.as(status, message));
    }

    /** As it would have been planned, had the budget never held its twin. */
    public ImportRow withoutTwin() {
        Fate fresh = new Fate(RowStatus.NEW, null, fate.generation(), false, null, null);
        return with(new Extras(extras.tags(), extras.suggestions(), extras.recurring(), null))
                .with(entry.isComplete() ? fresh : fresh.as(RowStatus.INVALID, "This line could not be read."));
    }
}
