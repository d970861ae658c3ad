package app.tiffin.cli.importing;

import app.tiffin.imports.model.Route;
import java.util.List;
import java.util.Map;

/**
 * How a file is to be imported.
 *
 * @param fields those of the upload
 * @param accounts where each of the file's own accounts goes
 * @param explains whether to say how each file was read, even if nothing is in doubt
 */
record ImportRequest(
        Map<String, String> fields,
        Map<String, String> accounts,
        boolean createAccounts,
        Consent consent,
        boolean explains) {

    enum Consent {
        GIVEN,
        TO_BE_ASKED,
        DRY_RUN
    }

    /**
     * Whether accounts are mapped after the upload. The upload cannot carry the mapping, so it must not create accounts
     * yet.
     */
    boolean routesAccounts() {
        return createAccounts || !accounts.isEmpty();
    }

    /** The change that maps the accounts. An unknown name is refused if its rows would go elsewhere with no question. */
    Map<String, ?> routing(List<Route> inFile) {
        List<String> names =
                inFile.stream().map(Route::name).filter(name -> !name.isEmpty()).toList();
        boolean restHasAPlace = createAccounts || fields.containsKey("account");
        for (String mapped : accounts.keySet()) {
            if (restHasAPlace && !names.contains(mapped) && !accounts.keySet().containsAll(names)) {
                throw new CannotProceed(
                        "The file names no account \"" + mapped + "\", only " + String.join(", ", names) + ".");
            }
        }
        return Map.of("accounts", accounts, "createAccounts", createAccounts);
    }
}
