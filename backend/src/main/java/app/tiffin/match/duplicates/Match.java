package app.tiffin.match.duplicates;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * What a row is, or may be.
 *
 * @param key see {@link EntryKeys}
 * @param certain whether it is beyond doubt; if not, the row is held for the user
 * @param answered whether the user's word on the row is about this entry
 * @param date with {@code amount} and {@code payee}: of the entry, as the user would find it
 */
public record Match(
        String key,
        Basis basis,
        boolean certain,
        boolean answered,
        Whereabouts whereabouts,
        LocalDate date,
        BigDecimal amount,
        String payee) {

    /** The evidence, the strongest first. The names are stored. */
    public enum Basis {
        /** Tiffin has met this very row before. */
        IDENTITY,
        /** The payee, the amount and the day agree. */
        SAME_DAY,
        /** The payee and the amount agree. */
        NEAR_DAY,
        /** One side has in parts what the other has whole. */
        PARTS,
        /** The payee agrees, and the amounts differ by as much as a tip. */
        TIP,
        /** The file no longer shows the entry, and shows this row in its place. */
        CHANGED_AMOUNT,
        /** Only the amount agrees. */
        AMOUNT,
        /** Both belong to a run of equal purchases, which two sources date differently. */
        SERIES;

        public boolean mayChangeAmount() {
            return this == TIP || this == CHANGED_AMOUNT;
        }

        /** Whether payee and amount agree, so that the only doubt is whether it was another day's purchase. */
        public boolean isAboutTheDay() {
            return this == SAME_DAY || this == NEAR_DAY || this == SERIES;
        }
    }

    /** Where the entry is. The names are stored. */
    public enum Whereabouts {
        IN_ACCOUNT,
        /** In another file, which will send it. */
        COMING,
        LEFT_OUT,
        /** Deleted by the user, or moved to another account. */
        DELETED
    }
}
