package app.tiffin.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.StatementFiles;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.reader.StatementReader;
import app.tiffin.statement.zip.ArchiveMember;
import app.tiffin.text.Redacted;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes files in. A ZIP becomes one import for each file in it. */
@Singleton
public class Uploads {

    private static final Logger LOG = LoggerFactory.getLogger(Uploads.class);
    private static final Pattern BUNDLE_NAME = Pattern.compile("[^/\\p{Cc}]{1,100}");

    private final UserChanges changes;
    private final ImportRepository imports;
    private final StatementFiles files;
    private final Clock clock;

    Uploads(UserChanges changes, ImportRepository imports, StatementFiles files, Clock clock) {
        this.changes = changes;
        this.imports = imports;
        this.files = files;
        this.clock = clock;
    }

    /** Returns the first import, once all are safe on disk with their files. They are read afterwards. */
    public Import receive(String fileName, InputStream content, Choices choices, @Nullable String bundle) {
        Inputs.check(choices);
        if (bundle != null && !BUNDLE_NAME.matcher(bundle).matches()) {
            throw Refusal.invalid("A bundle's name has at most 100 characters, and no slash.");
        }
        Import whole = Import.received(UUID.randomUUID(), fileName, clock.instant(), choices, bundle);
        files.store(whole.id(), content);
        List<Import> received = new ArrayList<>();
        try {
            if (files.startsLikeZip(whole.id())) {
                unpack(whole, received);
            }
            changes.make(() -> imports.saveAll(received.isEmpty() ? List.of(whole) : received));
        } catch (RuntimeException failure) {
            LOG.error("An upload could not be recorded, and was refused.", Redacted.of(failure));
            Stream.concat(Stream.of(whole), received.stream()).forEach(each -> files.delete(each.id()));
            throw StatementFiles.notStored();
        }
        if (received.isEmpty()) {
            return whole;
        }
        files.delete(whole.id());
        return received.get(0);
    }

    /** One at a time, so that many archives cannot fill the heap together. */
    private synchronized void unpack(Import archive, List<Import> received) {
        String bundle = requireNonNullElse(archive.bundle(), archive.id().toString());
        for (ArchiveMember member : membersOf(archive)) {
            Instant inOrder = archive.createdAt().plusNanos(received.size());
            Import anImport = Import.received(UUID.randomUUID(), member.name(), inOrder, archive.choices(), bundle);
            try {
                files.store(anImport.id(), new ByteArrayInputStream(member.content()));
                received.add(anImport);
            } catch (UnreadableStatementException damaged) {
                received.add(anImport.failedWith(requireNonNull(damaged.getMessage())));
            }
        }
    }

    /** None for a spreadsheet, or for an archive that is refused: that stays one import, which says why when it is read. */
    private List<ArchiveMember> membersOf(Import archive) {
        try {
            return StatementReader.unpack(files.read(archive.id()));
        } catch (UnreadableStatementException refused) {
            return List.of();
        }
    }
}
