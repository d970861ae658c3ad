package app.tiffin.imports.store;

import io.micronaut.core.annotation.Introspected;
import java.time.LocalDate;

/** A row's identity, and the day that the bank gave it. */
@Introspected
public record DatedIdentity(String identity, LocalDate date) {}
