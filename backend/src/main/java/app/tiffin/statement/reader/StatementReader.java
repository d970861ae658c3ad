package app.tiffin.statement.reader;

import app.tiffin.statement.Answers;
import app.tiffin.statement.FileLimits;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.csv.CsvReader;
import app.tiffin.statement.encoding.FileContent;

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
        FileContent file = new FileContent(bytes, answers.encoding());
        OtherFormats.refuseBinary(file.firstBytes());
        OtherFormats.refuseText(file.firstText());
        return CsvReader.read(file, answers);
    }
}
