package app.tiffin.statement.reader;

import app.tiffin.statement.UnreadableStatementException;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises what people upload by mistake, so that the refusal can name it. */
final class OtherFormats {

    private static final String DOWNLOAD_CSV = "Download the transactions as CSV from your bank instead.";
    private static final String SAVE_AS_CSV = "Download the transactions as CSV, or open the file and save it as CSV.";
    private static final String UNPACK = "Unpack it, and use the CSV file inside.";

    private record Signature(String name, String start, String advice) {}

    /** Matched against the first bytes, each read as one character. */
    private static final List<Signature> BINARY = List.of(
            new Signature("a PDF", "\\s*%PDF-", DOWNLOAD_CSV),
            new Signature(
                    "a spreadsheet",
                    "PK\\x03\\x04.*(xl/|opendocument\\.spreadsheet|Index/|\\[Content_Types])",
                    SAVE_AS_CSV),
            new Signature("a spreadsheet", "\\xD0\\xCF\\x11\\xE0", SAVE_AS_CSV),
            new Signature("a ZIP archive", "PK(\\x03\\x04|\\x05\\x06)", UNPACK),
            new Signature(
                    "an archive", "\\x1F\\x8B|Rar!\\x1A|7z\\xBC\\xAF|BZh\\d1AY|\\xFD7zXZ|.{257}ustar[\\x00 ]", UNPACK),
            new Signature(
                    "an image",
                    "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF....WEBP|II\\*\\x00|MM\\x00\\*|\\x00...ftyp|BM....\\x00{4}",
                    DOWNLOAD_CSV));

    private static final List<Signature> TEXTUAL = List.of(
            new Signature("an OFX file (also called QFX or QBO)", "OFXHEADER|<OFX>|<\\?.*<\\??OFX", DOWNLOAD_CSV),
            new Signature("a QIF file", "!(Type:|Account|Option:)", DOWNLOAD_CSV),
            new Signature("a spreadsheet", "<\\?xml.*<Workbook", SAVE_AS_CSV),
            new Signature(
                    "an HTML page",
                    "(?=<).*<(!doctype html|html|head|body|table|meta|div|script)\\b",
                    "Your bank may have signed you out: sign in again, and download the transactions as CSV."),
            new Signature("an XML file", "<\\?xml|<Document\\b", DOWNLOAD_CSV),
            new Signature("an MT940 file", "(.{0,200}[\\r\\n])?:20:.*[\\r\\n]:25:", DOWNLOAD_CSV),
            new Signature("an RTF document", "\\{\\\\rtf", DOWNLOAD_CSV),
            new Signature("a JSON file", "(\\[\\s*)?\\{\\s*\"", DOWNLOAD_CSV));

    private OtherFormats() {}

    static void refuseBinary(String firstBytes) {
        refuse(BINARY, firstBytes, 0);
    }

    static void refuseText(String head) {
        refuse(TEXTUAL, head.stripLeading(), Pattern.CASE_INSENSITIVE);
        long controls = head.chars()
                .filter(sign -> sign < ' ' && !Character.isWhitespace(sign))
                .count();
        if (controls * 20 > head.length()) {
            throw new UnreadableStatementException("The file is not text, so it is no CSV statement. " + DOWNLOAD_CSV);
        }
    }

    private static void refuse(List<Signature> formats, String head, int flags) {
        for (Signature format : formats) {
            if (Pattern.compile(format.start(), flags | Pattern.DOTALL)
                    .matcher(head)
                    .lookingAt()) {
                throw new UnreadableStatementException(
                        "The file is " + format.name() + ", not a CSV statement. " + format.advice());
            }
        }
    }
}
