package app.tiffin.imports.view;

import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;

/** What an import made of an account's balance. Money owed is negative. */
@Serdeable
@Schema(name = "ImportBalance")
public record ImportBalance(String account, String accountName, String currency, String amount) {}
