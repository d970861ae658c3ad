package app.tiffin.imports.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One uploaded file, from its arrival to its undoing.
 *
 * @param resumesAs where a paused import goes on
 * @param needsToken whether it was paused for want of the right token, and so goes on when there is a new one
 * @param revision counts the changes of its choices, so that a plan made for older ones is thrown away
 * @param rowsVersion counts the changes of its rows
 * @param bundle the name of the imports that it is reviewed and committed with
 * @param lastUnknownAt when an insert last ended without an answer; it may land until that has settled
 */
@MappedEntity("statement_import")
public record Import(
        @Id UUID id,
        String fileName,
        Instant createdAt,
        ImportStatus status,
        @Nullable String message,
        @Nullable ImportStatus resumesAs,
        boolean needsToken,
        @TypeDef(type = DataType.JSON) Choices choices,
        int revision,
        @TypeDef(type = DataType.JSON) @Nullable Preview preview,
        @TypeDef(type = DataType.JSON) Counts counts,
        long rowsVersion,

        @Nullable Instant committedAt,
        @Nullable Instant lastSentAt,
        @Nullable Instant lastUnknownAt,
        @Nullable String bundle) {

    public static Import received(UUID id, String fileName, Instant now, Choices choices, @Nullable String bundle) {
        return beforePlanning(id, fileName, now, choices, bundle, null);
    }

    /** One that carries out a fix. It has no file, and is committed at once. */
    public static Import fix(
            UUID id, String title, Instant now, Preview preview, Counts counts, @Nullable String bundle) {
        return new Import(
                id,
                title,
                now,
                ImportStatus.QUEUED,
                null,
                null,
                false,
                Choices.NONE,
                0,
                preview,
                counts,
                0,
                now,
                null,
                null,
                bundle);
    }

    public boolean isFix() {
        return preview != null && preview.layout().equals(FileLayout.OF_A_FIX);
    }

    /** For a file that could not even be unpacked. */
    public Import failedWith(String cause) {
        return beforePlanning(id, fileName, createdAt, choices, bundle, cause);
    }

    private static Import beforePlanning(
            UUID id, String fileName, Instant now, Choices choices, @Nullable String bundle, @Nullable String failure) {
        return new Import(
                id,
                fileName,
                now,
                failure == null ? ImportStatus.READING : ImportStatus.FAILED,
                failure,
                null,
                false,
                choices,
                0,
                null,
                Counts.NONE,
                0,
                null,
                null,
                null,
                bundle);
    }

    /** The preview of an import that is known to have one: it has rows, or has been committed. */
    public Preview planned() {
        return requireNonNull(preview);
    }

    public boolean sharesAnAccountWith(Import other) {
        return preview != null
                && other.preview != null
                && preview.budgetId() == other.preview.budgetId()
                && !Collections.disjoint(preview.accounts(), other.preview.accounts());
    }

    /** Whether the other import has sent rows, or confirmed this layout, since this one's preview was made. */
    public boolean isOvertakenBy(Import other) {
        boolean sentSince =
                other.lastSentAt != null && other.lastSentAt.isAfter(planned().plannedAt());
        boolean sameLayout =
                planned().layout().fingerprint().equals(other.planned().layout().fingerprint());
        return sentSince
                && !other.status.isInQueue()
                && (sharesAnAccountWith(other) || (sameLayout && status == ImportStatus.NEEDS_INPUT));
    }

    /** Whether it has been committed, and neither cancelled nor undone since. */
    public boolean stands() {
        return committedAt != null
                && status != ImportStatus.CANCELLED
                && status != ImportStatus.UNDONE
                && !isBeingUndone();
    }

    public boolean isBeingUndone() {
        return status == ImportStatus.UNDOING || resumesAs == ImportStatus.UNDOING;
    }

    /** The same for the imports of one bundle. An import that has none is a bundle by itself. */
    public String bundleKey() {
        return requireNonNullElse(bundle, id.toString());
    }

    /** The file's accounts that the open question is about, where others of them are settled. */
    public List<String> accountsAskedAbout() {
        return status != ImportStatus.NEEDS_INPUT || planned().accounts().isEmpty()
                ? List.of()
                : planned().routes().stream()
                        .filter(Route::needsAccount)
                        .map(Route::name)
                        .toList();
    }
}
