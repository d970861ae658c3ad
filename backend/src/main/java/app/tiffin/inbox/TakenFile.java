package app.tiffin.inbox;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.util.UUID;

/** A file that has an import and has not been moved out yet. Other content under the same name is another file. */
@MappedEntity("inbox_file")
record TakenFile(@Id UUID importId, String name, String digest) {}
