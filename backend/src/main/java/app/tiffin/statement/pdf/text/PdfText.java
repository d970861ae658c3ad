package app.tiffin.statement.pdf.text;

import app.tiffin.statement.LockedStatementException;
import app.tiffin.statement.UnreadableStatementException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/** Gives the words of a PDF, a page at a time. Scripts, links, attachments and pictures are never looked at. */
public final class PdfText {

    private static final int HEAD = 64 * 1024;
    private static final int FEWEST_WORDS = 4;
    private static final int MOST_KEPT_FONTS = 48;

    private final PdfAllowance allowance;
    private final Map<COSDictionary, Typeface> typefaces = new HashMap<>();
    private long legible;
    private long illegible;

    private PdfText(Duration time) {
        allowance = new PdfAllowance(time);
    }

    /**
     * Reads every page in order, with its number from 1.
     *
     * @throws UnreadableStatementException if the file is locked, damaged, without text or past a limit
     */
    public static void read(
            byte[] file, List<String> passwords, Duration time, ObjIntConsumer<List<PlacedWord>> eachPage) {
        if (!new String(file, 0, Math.min(file.length, HEAD), StandardCharsets.ISO_8859_1).contains("obj")) {
            // PDFBox would search every byte for something to rescue.
            throw PdfRefusals.damaged();
        }
        PdfText text = new PdfText(time);
        int number = 0;
        for (COSDictionary page : guarded(() -> text.pages(file, passwords))) {
            eachPage.accept(guarded(() -> text.words(page)), ++number);
        }
        if (text.illegible > text.legible) {
            throw PdfRefusals.illegible();
        }
        if (text.legible < FEWEST_WORDS) {
            throw PdfRefusals.scan();
        }
    }

    /** A file that is locked only against editing has the empty password. */
    private List<COSDictionary> pages(byte[] file, List<String> passwords) throws IOException {
        for (String password : Stream.concat(Stream.of(""), passwords.stream()).toList()) {
            try {
                return new BoundedParser(file, password, allowance).pages();
            } catch (InvalidPasswordException | LockedStatementException wrong) {
                allowance.requireTime();
            }
        }
        throw new LockedStatementException();
    }

    private List<PlacedWord> words(COSDictionary page) throws IOException {
        // Joined files bring new fonts with every few pages.
        if (typefaces.size() > MOST_KEPT_FONTS) {
            typefaces.clear();
        }
        List<PlacedWord> words = PageContent.words(page, typefaces, allowance);
        allowance.endPage(words.size());
        long unknown = words.stream()
                .filter(word -> word.text().contains(Typeface.UNKNOWN_LETTER))
                .count();
        illegible += unknown;
        legible += words.size() - unknown;
        return words;
    }

    /** On a malformed file PDFBox may throw anything, recurse without end, or allocate what a number in it asks for. */
    private static <T> T guarded(Callable<T> parsing) {
        try {
            return parsing.call();

        } catch (UnreadableStatementException refusal) {
            throw refusal;
        } catch (Exception | StackOverflowError malformed) {
            throw PdfRefusals.damaged();
        } catch (OutOfMemoryError oversized) {
            throw PdfRefusals.tooLarge();
        }
    }
}
