package app.tiffin.imports.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.imports.model.FileLayout;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.PdfPasswords;
import app.tiffin.imports.store.StatementFiles;
import app.tiffin.statement.Answers;
import app.tiffin.statement.Format;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.pdf.PdfReader;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.inject.Singleton;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows a stored file as the bank wrote it, for a row to be checked against. */
@Singleton
public class Originals {

    private static final int MOST_LINES_OF_A_ROW = 20;

    /**
     * Where a row comes from. Both are null for other formats.
     *
     * @param page Of a PDF, from 1.
     * @param text The line of a CSV file.
     */
    @Serdeable
    @Schema(name = "Original")
    public record OriginalLine(
            @Nullable Integer page, @Nullable String text) {}

    private final ImportRepository imports;
    private final StatementFiles files;
    private final PdfPasswords passwords;

    Originals(ImportRepository imports, StatementFiles files, PdfPasswords passwords) {
        this.imports = imports;
        this.files = files;
        this.passwords = passwords;
    }

    public byte[] file(UUID id) {
        imports.require(id);
        return orRefuse(() -> files.read(id));
    }

    /** One at a time, so that many files cannot fill the heap together. */
    public synchronized OriginalLine line(UUID id, int line) {
        Preview preview = imports.require(id).preview();
        if (preview == null) {
            throw Refusal.conflict("The file has not been read, so it has no lines to show.");
        }
        FileLayout layout = preview.layout();
        String format = layout.format();
        if (format.equals(Format.PDF.id())) {
            byte[] pdf = file(id);
            return new OriginalLine(
                    orRefuse(() -> passwords.unlocking(Answers.NONE, answers -> PdfReader.pageOf(line, pdf, answers))),
                    null);
        }
        Charset encoding = requireNonNullElse(Answers.of(layout.answers()).encoding(), StandardCharsets.UTF_8);
        return new OriginalLine(null, format.equals(Format.CSV.id()) ? textAt(line, file(id), encoding) : null);
    }

    /** A quoted field may go on over several lines. */
    private static String textAt(int line, byte[] csv, Charset encoding) {
        List<String> lines = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(csv), encoding))
                .lines()
                .skip(line - 1L)
                .limit(MOST_LINES_OF_A_ROW)
                .toList();
        if (lines.isEmpty()) {
            throw Refusal.notFound("The file has no line " + line + ".");
        }
        return IntStream.rangeClosed(1, lines.size())
                .mapToObj(count -> String.join("\n", lines.subList(0, count)))
                .filter(text -> text.chars().filter(letter -> letter == '"').count() % 2 == 0)
                .findFirst()
                .orElse(lines.get(0));
    }

    private static <T> T orRefuse(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (UnreadableStatementException unreadable) {
            throw Refusal.conflict(requireNonNull(unreadable.getMessage()));
        }
    }
}
