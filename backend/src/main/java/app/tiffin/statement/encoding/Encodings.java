package app.tiffin.statement.encoding;

import app.tiffin.statement.decision.Decision;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out a file's encoding, and decodes it. */
public final class Encodings {

    private static final int HEAD = 4096;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char UNDECODABLE = 0xFFFD;
    private static final char DOS_END_OF_FILE = 0x1A;

    private Encodings() {}

    static Decision<Charset> detect(byte[] file) {
        Charset wide = wide(file);
        if (wide != null) {
            return Decision.settled(wide);
        }
        return isUtf8(file) ? Decision.settled(StandardCharsets.UTF_8) : CodePages.detect(file);
    }

    static String decode(byte[] file, Charset charset) {
        String text = new String(file, charset);
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == DOS_END_OF_FILE || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Whether decoding met bytes that the encoding has no letter for. */
    public static boolean lostLetters(String text) {
        return text.indexOf(UNDECODABLE) >= 0;
    }

    /** UTF-16 or UTF-32, by its mark or by the zero bytes that every digit and delimiter brings. */
    private static @Nullable Charset wide(byte[] file) {
        if (startsWith(file, 0xFF, 0xFE)) {
            return startsWith(file, 0xFF, 0xFE, 0, 0) ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (startsWith(file, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        int length = Math.min(file.length, HEAD);
        int[] zeros = new int[2];
        for (int at = 0; at < length; at++) {
            zeros[at % 2] += file[at] == 0 ? 1 : 0;
        }
        if (startsWith(file, 0xFE, 0xFF) || (zeros[0] * 10 > length && zeros[0] > 4 * zeros[1])) {
            return StandardCharsets.UTF_16BE;
        }
        return zeros[1] * 10 > length && zeros[1] > 4 * zeros[0] ? StandardCharsets.UTF_16LE : null;
    }

    /** Legacy text is seldom valid UTF-8 by chance, so a few broken bytes among many sound letters are damage. */
    private static boolean isUtf8(byte[] file) {
        if (!lostLetters(new String(file, StandardCharsets.UTF_8))) {
            return true;
        }
        int sound = 0;
        int broken = 0;
        int at = 0;
        while (at < file.length) {
            int length = file[at] >= 0 ? 1 : sequenceLength(file, at);
            sound += length > 1 ? 1 : 0;
            broken += length == 0 ? 1 : 0;
            at += Math.max(length, 1);
        }
        return broken * 4 <= sound || (sound > broken && startsWith(file, 0xEF, 0xBB, 0xBF));
    }

    /** The length of the UTF-8 sequence here, or 0 if it is none. The file's end may cut a sequence short. */
    private static int sequenceLength(byte[] file, int at) {
        int lead = file[at] & 0xFF;
        if (lead < 0xC2 || lead > 0xF4) {
            return 0;
        }
        int length = Math.min(Integer.numberOfLeadingZeros(~lead << 24), file.length - at);
        for (int next = 1; next < length; next++) {
            if ((file[at + next] & 0xC0) != 0x80) {
                return 0;
            }
        }
        return length > 1 ? length : 0;
    }

    private static boolean startsWith(byte[] file, int... mark) {
        return file.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(at -> (file[at] & 0xFF) == mark[at]);
    }
}
