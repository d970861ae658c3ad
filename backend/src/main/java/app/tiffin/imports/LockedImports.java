package app.tiffin.imports;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.PdfPasswords;
import app.tiffin.imports.work.Transitions;
import app.tiffin.statement.Answers;
import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The imports that wait for a PDF's password. A bank locks all its statements alike, so one answer is tried on all. */
@Singleton
public class LockedImports {

    private final UserChanges changes;
    private final ImportRepository imports;
    private final PdfPasswords passwords;
    private final Transitions transitions;

    LockedImports(UserChanges changes, ImportRepository imports, PdfPasswords passwords, Transitions transitions) {
        this.changes = changes;
        this.imports = imports;
        this.passwords = passwords;
        this.transitions = transitions;
    }

    /** A file that is being read starts again, since it may just have been found locked. */
    public void tryPassword(@Nullable String password) {
        if (password != null && !password.isEmpty() && passwords.offer(password)) {
            changes.make(() -> Stream.concat(
                            imports.findByStatusOrderByCreatedAt(ImportStatus.READING).stream(),
                            imports.findByStatusOrderByCreatedAt(ImportStatus.NEEDS_INPUT).stream()
                                    .filter(LockedImports::asksForPassword))
                    .forEach(locked -> transitions.readAgain(locked, locked.choices())));
        }
    }

    private static boolean asksForPassword(Import asking) {
        return asking.planned().questions().stream()
                .anyMatch(question -> question.id().equals(Answers.PASSWORD));
    }
}
