package app.tiffin.imports.model;

import io.micronaut.serde.annotation.Serdeable;
import java.time.LocalDate;

/** The file's closing balance. Only one that is no older than the account's own can replace it. */
@Serdeable
public record StatementBalance(String amount, LocalDate date, boolean newerThanAccount) {}
