package app.tiffin.inbox;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The watched folder. Files are listed and moved here, and never deleted or overwritten. */
record InboxFolder(Path path) {

    /** Hidden files, downloads and copies under way, and what file managers and editors leave lying about. */
    private static final Pattern NOT_A_STATEMENT = Pattern.compile(
            "[.~].*|.*(\\.(part|partial|filepart|crdownload|download|tmp)|~)|desktop\\.ini|thumbs\\.db|lost\\+found",
            Pattern.CASE_INSENSITIVE);

    /** Those in the folder and in its subfolders, oldest first. What cannot be listed is reported, and left out. */
    List<DroppedFile> files(BiConsumer<String, IOException> onFailure) {
        List<Path> candidates = new ArrayList<>();
        for (Path entry : entries(path, onFailure)) {
            if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                candidates.add(entry);
            } else if (!isOutcomeFolder(entry)) {
                candidates.addAll(entries(entry, onFailure));
            }
        }
        return candidates.stream()
                .flatMap(file -> DroppedFile.look(path, file).stream())
                .sorted(Comparator.comparing(DroppedFile::modified).thenComparing(DroppedFile::path))
                .toList();
    }

    /** Where the file goes in an outcome folder: in the same subfolder, and with a number if its name is taken. */
    Path placeIn(OutcomeFolder outcomeFolder, DroppedFile file) {
        return unusedName(path.resolve(outcomeFolder.folderName()).resolve(file.withinInbox()));
    }

    /** Moves a file from its outcome folder back to where it was dropped. */
    void moveBack(Path moved) throws IOException {
        Path withinInbox = path.relativize(moved);
        move(moved, unusedName(path.resolve(withinInbox.subpath(1, withinInbox.getNameCount()))));
    }

    /** Fails rather than overwrite. */
    static void move(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.move(from, to);
    }

    private static List<Path> entries(Path folder, BiConsumer<String, IOException> onFailure) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !NOT_A_STATEMENT
                            .matcher(entry.getFileName().toString())
                            .matches())
                    .toList();
        } catch (IOException failure) {
            onFailure.accept(folder.toString(), failure);
        } catch (UncheckedIOException failure) {
            onFailure.accept(folder.toString(), failure.getCause());
        }
        return List.of();
    }

    private static boolean isOutcomeFolder(Path folder) {
        String name = folder.getFileName().toString();
        return Arrays.stream(OutcomeFolder.values())
                .anyMatch(outcomeFolder -> outcomeFolder.folderName().equalsIgnoreCase(name));
    }

    private static Path unusedName(Path wanted) {
        Path candidate = wanted;
        for (int copy = 2; Files.exists(candidate, LinkOption.NOFOLLOW_LINKS); copy++) {
            candidate = numbered(wanted, copy);
        }
        return candidate;
    }

    /**
     * Replaces U+FFFD, which stands for bytes that the system's encoding cannot decode, and cannot be encoded either.
     */
    private static Path numbered(Path file, int copy) {
        String name = file.getFileName().toString().replace('\uFFFD', '_');
        return file.resolveSibling(name.replaceFirst("(\\.[^.]*)?\\z", " (" + copy + ")$1"));
    }
}
