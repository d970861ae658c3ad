package app.tiffin.inbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/** A file in the inbox as it was at one look. If it is written to, the next look gives an unequal one. */
record Dropped(Path inbox, Path path, long size, FileTime modified) {

    /** Empty for what is gone or is no plain file. A link could lead anywhere, to the token for one. */
    static Optional<Dropped> look(Path inbox, Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return file.isRegularFile()
                    ? Optional.of(new Dropped(inbox, path, file.size(), file.lastModifiedTime()))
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
        return Optional.ofNullable(withinInbox().getParent()).map(Dropped::printable);
    }

    private static String printable(Path name) {
        return name.toString().replaceAll("\\p{Cc}", " ");
    }
}
