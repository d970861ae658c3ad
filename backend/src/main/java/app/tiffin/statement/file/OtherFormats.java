package app.tiffin.statement.file;

import app.tiffin.statement.UnreadableStatementException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises what people upload by mistake, so that the refusal can name it. */
public final class OtherFormats {

    private static final int HEAD = 4096;
    private static final String DOWNLOAD_CSV = "Download the transactions as CSV from your bank instead.";
    private static final String SAVE_AS_CSV = "Download the transactions as CSV, or open the file and save it as CSV.";
    private static final String UNPACK = "Unpack it, and use the CSV file inside.";

    private record Format(String name, String start, String advice) {}

    /** Matched against the first bytes, each read as one character. */
    private static final List<Format> BINARY = List.of(
            new Format("a PDF", "\\s*%PDF-", DOWNLOAD_CSV),
            new Format(
                    "a spreadsheet",
                    "PK\\x03\\x04.*(xl/|opendocument\\.spreadsheet|Index/|\\[Content_Types])",
                    SAVE_AS_CSV),
            new Format("a spreadsheet", "\\xD0\\xCF\\x11\\xE0", SAVE_AS_CSV),
            new Format("a ZIP archive", "PK(\\x03\\x04|\\x05\\x06)", UNPACK),
            new Format(
                    "an archive", "\\x1F\\x8B|Rar!\\x1A|7z\\xBC\\xAF|BZh\\d1AY|\\xFD7zXZ|.{257}ustar[\\x00 ]", UNPACK),
            new Format(
                    "an image",
                    "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF....WEBP|II\\*\\x00|MM\\x00\\*|\\x00...ftyp|BM....\\x00{4}",
                    DOWNLOAD_CSV));

    private static final List<Format> TEXTUAL = List.of(
            new Format("an OFX file (also called QFX or QBO)", "OFXHEADER|<OFX>|<\\?.*<\\??OFX", DOWNLOAD_CSV),
            new Format("a QIF file", "!(Type:|Account|Option:)", DOWNLOAD_CSV),
            new Format("a spreadsheet", "<\\?xml.*<Workbook", SAVE_AS_CSV),
            new Format(
                    "an HTML page",
                    "(?=<).*<(!doctype html|html|head|body|table|meta|div|script)\\b",
                    "Your bank may have signed you out: sign in again, and download the transactions as CSV."),
            new Format("an XML file", "<\\?xml|<Document\\b", DOWNLOAD_CSV),
            new Format("an MT940 file", "(.{0,200}[\\r\\n])?:20:.*[\\r\\n]:25:", DOWNLOAD_CSV),
            new Format("an RTF document", "\\{\\\\rtf", DOWNLOAD_CSV),
            new Format("a JSON file", "(\\[\\s*)?\\{\\s*\"", DOWNLOAD_CSV));

    private OtherFormats() {}

    public static void refuseBinary(byte[] file) {
        refuse(BINARY, new String(file, 0, Math.min(file.length, HEAD), StandardCharsets.ISO_8859_1), 0);
    }

    public static void refuseText(String text) {
        if (text.isBlank()) {
            throw empty();
        }
        String head = text.substring(0, Math.min(text.length(), HEAD));
        refuse(TEXTUAL, head.stripLeading(), Pattern.CASE_INSENSITIVE);
        long controls = head.chars()
                .filter(sign -> sign < ' ' && !Character.isWhitespace(sign))
                .count();
        if (controls * 20 > head.length()) {
            throw new UnreadableStatementException("The file is not text, so it is no CSV statement. " + DOWNLOAD_CSV);
        }
    }

    public static UnreadableStatementException empty() {
        return new UnreadableStatementException("The file is empty. Download the transactions again, as CSV.");
    }

    private static void refuse(List<Format> formats, String head, int flags) {
        for (Format format : formats) {
            if (Pattern.compile(format.start(), flags | Pattern.DOTALL)
                    .matcher(head)
                    .lookingAt()) {
                throw new UnreadableStatementException(
                        "The file is " + format.name() + ", not a CSV statement. " + format.advice());
            }
        }
    }
}
