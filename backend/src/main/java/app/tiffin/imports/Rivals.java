package app.tiffin.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.match.duplicates.Match;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** One transaction settles one row. Once the user has said which, the others that were held beside it are new. */
@Singleton
record Rivals(RowRepository repository, Rows rows) {

    /** Called inside the change that stores these rows of the import. */
    void release(Import owner, List<ImportRow> edited) {
        Set<String> spokenFor = edited.stream()
                .filter(row -> row.status() == RowStatus.DUPLICATE)
                .map(row -> requireNonNull(row.pair()))
                .filter(pair -> pair.answered() && pair.basis() != Match.Basis.PARTS)
                .map(RowPair::key)
                .collect(toSet());
        if (!spokenFor.isEmpty()) {
            rows.change(
                    repository.held(owner.id()).stream()
                            .filter(row -> spokenFor.contains(
                                    requireNonNull(row.pair()).key()))
                            .toList(),
                    row -> row.withPair(null));
        }
    }
}
