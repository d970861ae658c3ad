package app.tiffin.imports.plan;

import app.tiffin.budget.Budget;
import app.tiffin.imports.model.FileLayout;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.OpenQuestion;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.store.PdfPasswords;
import app.tiffin.imports.store.StatementFiles;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.statement.Answers;
import app.tiffin.statement.Format;
import app.tiffin.statement.LockedStatementException;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadLayoutException;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.reader.StatementReader;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads an import's stored file. */
@Singleton
record ReadImport(StatementFiles files, PdfPasswords passwords, Connection connection, PlanWriter writer, Clock clock) {

    /** Empty for a locked PDF, whose import now asks for the password. */
    Optional<ParsedFile> read(Import anImport) {
        try {
            return Optional.of(ParsedFile.of(
                    answers -> read(anImport, answers), anImport.choices().answers()));
        } catch (LockedStatementException locked) {
            writer.ask(
                    anImport,
                    askingOnly(
                            anImport.preview() == null
                                    ? locked.question().text()
                                    : "The PDF is still locked: no password that Tiffin has opens it. What is its password?"));
            return Optional.empty();
        }
    }

    /** A file that is no statement may be anything, such as a list of passwords, and is not kept. */
    void discardUnlessCorrectable(Import anImport, UnreadableStatementException cause) {
        boolean byAnAnswer = !Collections.disjoint(
                anImport.choices().answers().keySet(),
                Set.of(Answers.ENCODING, Answers.DELIMITER, Answers.HEADER_LINE, Answers.COLUMNS));
        if (!byAnAnswer && !(cause instanceof UnreadLayoutException)) {
            files.delete(anImport.id());
        }
    }

    private Statement read(Import anImport, Answers answers) {
        byte[] file = files.read(anImport.id());
        return passwords.unlocking(answers, withPassword -> StatementReader.read(file, withPassword));
    }

    private Preview askingOnly(String question) {
        Budget budget = connection.foreground().budget();
        FileLayout unknown =
                new FileLayout("", "A locked PDF.", false, false, Map.of(), List.of(), List.of(), Format.PDF.id());
        List<OpenQuestion> questions = List.of(OpenQuestion.of(Answers.PASSWORD, question, List.of()));
        return new Preview(
                budget.id(), budget.name(), clock.instant(), unknown, questions, List.of(), List.of(), List.of(), null);
    }
}
