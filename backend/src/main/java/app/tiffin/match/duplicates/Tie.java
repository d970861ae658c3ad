package app.tiffin.match.duplicates;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What earlier matching, or the user, has settled about a row.
 *
 * @param key of the entry that a matched row is, or that the user has said a new row is not
 * @param byUser whether it is the user's word
 */
public record Tie(TieKind kind, @Nullable String key, Match.@Nullable Basis basis, boolean byUser) {

    public static final Tie NONE = new Tie(TieKind.OPEN, null, null, false);
    public static final Tie LEFT_OUT = new Tie(TieKind.LEFT_OUT, null, null, true);

    public enum TieKind {
        OPEN,
        /** It is to be sent. */
        NEW,
        MATCHED,
        LEFT_OUT
    }

    public static Tie toBeSent(@Nullable String differentFrom) {
        return new Tie(TieKind.NEW, differentFrom, null, differentFrom != null);
    }

    /** The transactions that a matched row is. */
    public List<Long> transactionIds() {
        return kind == TieKind.MATCHED && key != null ? EntryKeys.transactionIds(key) : List.of();
    }

    /** Whether the user has said what becomes of the row, so that a doubt need not be put to them. */
    boolean isDecided() {
        return byUser && kind != TieKind.MATCHED;
    }
}
