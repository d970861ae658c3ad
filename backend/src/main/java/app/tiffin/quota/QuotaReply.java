package app.tiffin.quota;

import java.util.Map;

/**
 * A reply as the gate needs to know it.
 *
 * @param body needed only for a 429, where it may say how long to wait
 */
public record QuotaReply(ReplyKind kind, Map<String, String> headers, String body) {

    /** A time-out, a cut connection or none at all. */
    public static final QuotaReply NONE = new QuotaReply(ReplyKind.FAILED, Map.of(), "");

    public enum ReplyKind {
        /** The server is well, even if it said no. */
        ANSWERED,
        TOO_MANY_REQUESTS,
        FAILED
    }
}
