package app.tiffin.inbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/** A file in the inbox as one scan saw it. If the file is written to, the next scan gives an unequal value. */
record DroppedFile(Path inbox, Path path, long size, FileTime modified) {

    /**
     * Empty if the file is gone or is not a regular file. Links are not followed, since one could point at the token.
     */
    static Optional<DroppedFile> look(Path inbox, Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return file.isRegularFile()
                    ? Optional.of(new DroppedFile(inbox, path, file.size(), file.lastModifiedTime()))
                    : Optional.empty();
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    boolean isUnchanged() {
        return look(inbox, path).filter(this::equals).isPresent();
    }

    Path withinInbox() {
        return inbox.relativize(path);
    }

    /** Such as {@code Checking/march.csv}. */
    String name() {
        return printable(withinInbox());
    }

    String fileName() {
        return printable(path.getFileName());
    }

    /** The name of its subfolder. */
    Optional<String> account() {
        return Optional.ofNullable(withinInbox().getParent()).map(DroppedFile::printable);
    }

    private static String printable(Path name) {
        return name.toString().replaceAll("\\p{Cc}", " ");
    }
}
