package app.tiffin.statement.reader;

import app.tiffin.statement.Format;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.zip.Archive;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises a format by how a file starts, and names what people upload by mistake. */
final class Signatures {

    private static final String DOWNLOAD =
            "Download the transactions from your bank as CSV, OFX or a spreadsheet instead.";
    static final String SAVE_AS = "Open it, and save it as XLSX or CSV.";

    /** How a format starts; with no format, how something starts that is refused. */
    private record Signature(String start, @Nullable Format format, String refusal) {

        static Signature of(Format format, String start) {
            return new Signature(start, format, "");
        }

        static Signature refused(String name, String start, String advice) {
            return new Signature(start, null, "The file is " + name + ", which Tiffin does not read. " + advice);
        }
    }

    /** Matched against the first bytes, each read as one character. */
    private static final List<Signature> BINARY = List.of(
            Signature.of(Format.PDF, "\\s*%PDF-"),
            Signature.of(Format.ZIP, "PK(\\x03\\x04|\\x05\\x06)"),
            Signature.of(Format.XLS, "\\xD0\\xCF\\x11\\xE0|\\x09\\x08[\\x04-\\x14]\\x00"),
            Signature.refused("a spreadsheet from before 1993", "\\x09[\\x00\\x02\\x04][\\x04\\x06]\\x00", SAVE_AS),
            Signature.refused(
                    "an archive other than ZIP",
                    Archive.OTHER_KINDS,
                    "Unpack it, and use the CSV or other files inside."),
            Signature.refused(
                    "an image",
                    "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF....WEBP|II\\*\\x00|MM\\x00\\*|\\x00...ftyp|BM....\\x00{4}",
                    DOWNLOAD));

    /** Matched against the start of the text, in any letter case. */
    private static final List<Signature> TEXTUAL = List.of(
            Signature.of(Format.OFX, "(.{0,500}[\\r\\n])?(OFXHEADER *:|<OFX>)|(?=<).*<\\??OFX\\b"),
            Signature.of(
                    Format.QIF,
                    "!(Type *:|Account|Option:|Clear:)|[DT][-\\d ][^\\r\\n]{2,20}[\\r\\n].{0,500}[\\r\\n]\\^"),
            Signature.of(Format.CAMT, "(?=<).*<(\\w+:)?BkToCstmr"),
            Signature.of(Format.XLS, "(?=<).*<(\\w+:)?Workbook\\b"),
            Signature.of(Format.HTML, "(?=<).*<(!doctype html|html|head|body|table|meta|div|script|style)\\b"),
            Signature.of(Format.CAMT, "<\\?xml|<!--|<!DOCTYPE|<(\\w+:)?Document\\b"),
            Signature.of(
                    Format.MT940, "(.{0,1000}[\\r\\n@:\\x01])? *:20:.*[\\r\\n@] *:(25|60F):|:(25|60F):.*[\\r\\n]:61:"),
            Signature.refused("an RTF document", "\\{\\\\rtf", DOWNLOAD),
            Signature.refused("a JSON file", "(\\[\\s*)?\\{\\s*\"", DOWNLOAD));

    private Signatures() {}

    /** The format of a file that is not text, or null. Any ZIP file counts as an archive, though it may be a spreadsheet. */
    static @Nullable Format ofBinary(FileContent file) {
        return find(BINARY, file.firstBytes(), 0);
    }

    static Format ofText(FileContent file) {
        String head = file.firstText();
        Format format = find(TEXTUAL, head.stripLeading(), Pattern.CASE_INSENSITIVE);
        if (format != null) {
            return format;
        }
        long controls = head.chars()
                .filter(character -> character != 0 && character < ' ' && !Character.isWhitespace(character))
                .count();
        if (controls * 20 > head.length() || head.startsWith("\0")) {
            throw new UnreadableStatementException(
                    "The file is not text, nor any other kind of statement. " + DOWNLOAD);
        }
        return Format.CSV;
    }

    private static @Nullable Format find(List<Signature> signatures, String head, int flags) {
        for (Signature signature : signatures) {
            if (Pattern.compile(signature.start(), flags | Pattern.DOTALL)
                    .matcher(head)
                    .lookingAt()) {
                if (signature.format() == null) {
                    throw new UnreadableStatementException(signature.refusal());
                }
                return signature.format();
            }
        }
        return null;
    }
}
