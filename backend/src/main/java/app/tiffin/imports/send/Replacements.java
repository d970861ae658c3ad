package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.imports.store.EditRepository;
import app.tiffin.imports.store.RowRepository;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.UUID;

/** Requests a new amount for the match of each held row that the user chose to replace. */
@Singleton
public class Replacements {

    private final EditRepository edits;
    private final RowRepository rows;
    private final Amendments amendments;

    Replacements(EditRepository edits, RowRepository rows, Amendments amendments) {
        this.edits = edits;
        this.rows = rows;
        this.amendments = amendments;
    }

    void requestAll(UUID importId) {
        edits.ofImport(importId).stream()
                .filter(saved -> Boolean.TRUE.equals(saved.edit().replace()))
                .flatMap(saved -> rows.findById(saved.id()).stream())
                .forEach(this::request);
    }

    /** It does nothing for a row that replaces nothing. */
    public void request(ImportRow row) {
        if (row.replacesMatch()) {
            RowDetails.Lookalike lookalike = requireNonNull(row.details().lookalike());
            amendments.request(Amendment.ofAmount(
                    row.id(),
                    lookalike.id(),
                    new BigDecimal(lookalike.amount()),
                    requireNonNull(row.entry().amount())));
        }
    }
}
