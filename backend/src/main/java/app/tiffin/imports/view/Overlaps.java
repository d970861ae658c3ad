package app.tiffin.imports.view;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.store.ImportRepository;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the previews of a bundle that share days of an account. It loads each bundle once, so it serves one reply. */
final class Overlaps {

    private final ImportRepository imports;
    private final Map<String, List<Import>> bundleByName = new HashMap<>();

    Overlaps(ImportRepository imports) {
        this.imports = imports;
    }

    /** The file names of the previews that overlap this one. */
    List<String> of(Import anImport) {
        if (anImport.bundle() == null || anImport.status() != ImportStatus.READY) {
            return List.of();
        }
        return bundleByName.computeIfAbsent(anImport.bundle(), imports::findByBundleOrderByCreatedAt).stream()
                .filter(other -> !other.id().equals(anImport.id()) && other.status() == ImportStatus.READY)
                .filter(other -> shareDays(anImport, other))
                .map(Import::fileName)
                .toList();
    }

    private static boolean shareDays(Import one, Import other) {
        return one.planned().routes().stream()
                .anyMatch(own -> other.planned().routes().stream().anyMatch(theirs -> shareDays(own, theirs)));
    }

    private static boolean shareDays(Route one, Route other) {
        return one.account() != null
                && one.account().equals(other.account())
                && beginsByEndOf(one, other)
                && beginsByEndOf(other, one);
    }

    private static boolean beginsByEndOf(Route one, Route other) {
        return one.from() != null && other.to() != null && !one.from().isAfter(other.to());
    }
}
