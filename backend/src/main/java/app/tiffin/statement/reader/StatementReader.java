package app.tiffin.statement.reader;

import app.tiffin.statement.Answers;
import app.tiffin.statement.FileLimits;
import app.tiffin.statement.Format;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.camt.CamtReader;
import app.tiffin.statement.csv.CsvReader;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.html.HtmlReader;
import app.tiffin.statement.mt940.Mt940Reader;
import app.tiffin.statement.ods.OdsReader;
import app.tiffin.statement.ofx.OfxReader;
import app.tiffin.statement.pdf.PdfReader;
import app.tiffin.statement.qif.QifReader;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.sheet.WorkbookReader;
import app.tiffin.statement.xls.SpreadsheetMlReader;
import app.tiffin.statement.xls.XlsReader;
import app.tiffin.statement.xlsx.XlsxReader;
import app.tiffin.statement.zip.Archive;
import app.tiffin.statement.zip.ArchiveMember;
import java.util.List;

/** Reads a bank's file with no set-up. Its format is recognised by its content, never by its name. */
public final class StatementReader {

    public static final int MAX_BYTES = FileLimits.BYTES;

    private StatementReader() {}

    /**
     * Reads a file. Every line ends as a row, a skipped line or a problem, and real doubt as a question.
     *
     * @throws UnreadableStatementException if the file is no statement, is past a limit, or has no readable row
     */
    public static Statement read(byte[] bytes, Answers answers) {
        if (bytes.length > MAX_BYTES) {
            throw FileLimits.tooLarge();
        }
        try {
            return readAnyFormat(bytes, answers);
        } catch (OutOfMemoryError heapFull) {
            // All that the reading held can be collected by now, so it is safe to go on.
            throw new UnreadableStatementException(
                    "The file is too large for the memory that Tiffin has. Export a shorter period, or give Java a larger heap with -Xmx.");
        }
    }

    private static Statement readAnyFormat(byte[] bytes, Answers answers) {
        FileContent file = new FileContent(bytes, answers.encoding());
        Format binary = Signatures.ofBinary(file);
        if (binary == null) {
            return readText(file, answers);
        }
        return switch (binary) {
            case XLS -> WorkbookReader.read(XlsReader.read(bytes), new StatementBuilder(Format.XLS, answers));
            case PDF -> PdfReader.read(bytes, new StatementBuilder(Format.PDF, answers));
            default -> readZip(Archive.open(bytes), answers);
        };
    }

    /**
     * The files in a ZIP archive, each to be read on its own. There are none in any other file, a spreadsheet included.
     *
     * @throws UnreadableStatementException if the archive is empty, damaged or past a limit, or has a password
     */
    public static List<ArchiveMember> unpack(byte[] bytes) {
        if (!Archive.isZip(bytes)) {
            return List.of();
        }
        Archive archive = Archive.open(bytes);
        return archive.isDocument() ? List.of() : ArchiveMember.allOf(archive);
    }

    private static Statement readText(FileContent file, Answers answers) {
        Format format = Signatures.ofText(file);
        StatementBuilder statement = new StatementBuilder(format, answers);
        return switch (format) {
            case CSV -> CsvReader.read(file, statement);
            case OFX -> OfxReader.read(file, statement);
            case QIF -> QifReader.read(file, statement);
            case CAMT -> CamtReader.read(file, statement);
            case MT940 -> Mt940Reader.read(file, statement);
            case XLS -> WorkbookReader.read(SpreadsheetMlReader.read(file.text(statement)), statement);
            default -> WorkbookReader.read(HtmlReader.read(file.text(statement)), statement);
        };
    }

    private static Statement readZip(Archive archive, Answers answers) {
        if (!archive.isDocument()) {
            return ArchiveReader.read(ArchiveMember.allOf(archive), member -> read(member, answers));
        }
        if (archive.has(XlsxReader.WORKBOOK)) {
            return WorkbookReader.read(XlsxReader.read(archive), new StatementBuilder(Format.XLSX, answers));
        }
        if (archive.has(OdsReader.CONTENT)) {
            return WorkbookReader.read(OdsReader.read(archive), new StatementBuilder(Format.ODS, answers));
        }
        throw new UnreadableStatementException(
                "The file is a document or a spreadsheet of a kind that Tiffin does not read. " + Signatures.SAVE_AS);
    }
}
