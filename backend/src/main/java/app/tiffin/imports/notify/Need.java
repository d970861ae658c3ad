package app.tiffin.imports.notify;

import io.micronaut.serde.annotation.Serdeable;

/**
 * Something that waits for the user.
 *
 * @param id the same for as long as it is the same need
 * @param sentence names files, accounts and sums, but no payee
 * @param place where on the page it is settled
 */
@Serdeable
public record Need(String id, String sentence, String place) {}
