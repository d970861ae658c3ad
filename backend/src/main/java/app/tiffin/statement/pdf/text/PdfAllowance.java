package app.tiffin.statement.pdf.text;

import java.time.Duration;

/** What reading one PDF may cost. A small file can unpack to gigabytes, or draw one form a billion times. */
final class PdfAllowance {

    /** Holds a whole Chinese font. */
    static final int STREAM_BYTES = 32 * 1024 * 1024;

    private static final long FILE_BYTES = 512L * 1024 * 1024;
    private static final int FILE_WORDS = 1_500_000;
    private static final int PAGE_LETTERS = 200_000;

    private final long deadlineNanos;
    private long bytes;
    private int words;
    private int pageLetters;

    PdfAllowance(Duration time) {
        deadlineNanos = System.nanoTime() + time.toNanos();
    }

    void spendBytes(long count) {
        bytes += count;
        if (bytes > FILE_BYTES) {
            throw PdfRefusals.tooLarge();
        }
        requireTime();
    }

    void spendLetters(int count) {
        pageLetters += count;
        if (pageLetters > PAGE_LETTERS) {
            throw PdfRefusals.tooLarge();
        }
    }

    void endPage(int pageWords) {
        pageLetters = 0;
        words += pageWords;
        if (words > FILE_WORDS) {
            throw PdfRefusals.tooLarge();
        }
    }

    void requireTime() {
        if (System.nanoTime() - deadlineNanos > 0) {
            throw PdfRefusals.tooSlow();
        }
    }
}
