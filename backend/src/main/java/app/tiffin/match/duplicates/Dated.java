package app.tiffin.match.duplicates;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that happened on one day, and that the bank may have booked on a later one. */
interface Dated {

    LocalDate date();

    /** Null where its source does not state the day of posting. */
    @Nullable
    LocalDate postedDate();

    /** The day that decides which statement it is in. */
    default LocalDate statementDay() {
        return requireNonNullElse(postedDate(), date());
    }

    default boolean hasTwoDates() {
        return !statementDay().equals(date());
    }

    default List<LocalDate> days() {
        return hasTwoDates() ? List.of(date(), statementDay()) : List.of(date());
    }
}
