package app.tiffin.cli.inspect;

import app.tiffin.cli.terminal.Consoles;
import app.tiffin.cli.terminal.Printable;
import app.tiffin.statement.Answers;
import app.tiffin.statement.LockedStatementException;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.reader.StatementReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how files would be read. */
@Command(
        name = "inspect",
        description = "Reads statements offline and shows their layout, rows, questions and problems.")
public final class InspectCommand implements Callable<Integer> {

    private final OutputStream out;
    private final List<String> typed = new ArrayList<>();

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A bank's statement.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one line of JSON for each file.")
    private boolean json;

    @Option(names = "--findings", description = "Show the evidence for the layout. JSON always has it.")
    private boolean findings;

    @Mixin
    private AnswerOptions answerOptions = new AnswerOptions();

    public InspectCommand() {
        this(System.out);
    }

    InspectCommand(OutputStream out) {
        this.out = out;
    }

    @Override
    public Integer call() throws IOException {
        Answers answers = answers();
        InspectReport report = json ? new JsonReport(out) : new TextReport(out, findings);
        int status = 0;
        for (String file : files) {
            try {
                report.statement(file, read(file, answers));
            } catch (LockedStatementException locked) {
                report.unreadable(file, locked.getMessage() + " Give it with --password.", List.of(locked.question()));
                status = 1;
            } catch (UnreadableStatementException unreadable) {
                report.unreadable(file, String.valueOf(unreadable.getMessage()), List.of());
                status = 1;
            }
        }
        return status;
    }

    /** In a terminal, asks for a locked file's password until it opens or the answer is empty. */
    private Statement read(String file, Answers answers) {
        byte[] bytes = bytesOf(file);
        while (true) {
            try {
                return StatementReader.read(bytes, answers.withPasswords(typed));
            } catch (LockedStatementException locked) {
                Console console = json ? null : Consoles.attached().orElse(null);
                char[] password = console == null ? null : console.readPassword("Password of %s: ", Printable.of(file));
                if (password == null || password.length == 0) {
                    throw locked;
                }
                typed.add(new String(password));
            }
        }
    }

    private Answers answers() {
        try {
            return Answers.of(answerOptions.byId());
        } catch (UnreadableStatementException invalid) {
            throw new ParameterException(spec.commandLine(), Printable.of(String.valueOf(invalid.getMessage())));
        }
    }

    /** One byte past the limit is enough for the reader to refuse the file. */
    private static byte[] bytesOf(String file) {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            return in.readNBytes(StatementReader.MAX_BYTES + 1);
        } catch (NoSuchFileException missing) {
            throw new UnreadableStatementException("There is no such file.");
        } catch (AccessDeniedException denied) {
            throw new UnreadableStatementException("You have no permission to read the file.");
        } catch (IOException | InvalidPathException e) {
            throw new UnreadableStatementException("The file cannot be opened: " + e.getMessage());
        }
    }
}
