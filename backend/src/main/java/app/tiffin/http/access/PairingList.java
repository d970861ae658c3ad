package app.tiffin.http.access;

import io.micronaut.serde.annotation.Serdeable;
import java.util.List;

/** The paired browsers, oldest first. */
@Serdeable
record PairingList(List<PairedBrowser> pairings) {}
