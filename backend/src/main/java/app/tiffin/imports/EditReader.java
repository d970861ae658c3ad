package app.tiffin.imports;

import app.tiffin.budget.Account;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.Edit;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.SplitPart;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.lunchmoney.LunchMoney;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Checks what a user asked to change in a row, against the budget where it names something there. */
@Singleton
class EditReader {

    private final ImportRepository imports;
    private final Connection connection;

    EditReader(ImportRepository imports, Connection connection) {
        this.imports = imports;
        this.connection = connection;
    }

    Edit read(UUID id, RowChange change) {
        Import anImport = imports.require(id);
        if (anImport.preview() == null) {
            throw Refusal.conflict("This import has no rows to change.");
        }
        if (change.payee() != null && change.payee().isBlank()) {
            throw Refusal.invalid("A payee cannot be empty.");
        }
        if (change.date() != null
                && (change.date().getYear() < 1900 || change.date().getYear() > 2200)) {
            throw Refusal.invalid("The date must be between the years 1900 and 2200.");
        }
        if (change.replaces() && change.include() != null) {
            throw Refusal.invalid(
                    "A row that replaces its look-alike is neither included nor left out. Send one of the two.");
        }
        Optional<Account> account = Optional.ofNullable(change.account()).map(ref -> account(anImport, ref));
        return new Edit(
                change.decision(),
                change.account(),
                account.map(Account::currency).orElse(null),
                change.date(),
                change.amount() == null ? null : Inputs.amount(change.amount()),
                change.payee() == null ? null : change.payee().strip(),
                change.notes() == null ? null : change.notes().strip(),
                change.changesCategory(),
                chosen(anImport, change.categoryId()),
                change.parts() == null ? null : parts(anImport, change.parts()),
                null);
    }

    private List<SplitPart> parts(Import anImport, List<RowChange.PartChange> asked) {
        if (asked.size() == 1 || asked.size() > InsertSlot.MAX_ROWS) {
            throw Refusal.invalid("A split has 2 to " + InsertSlot.MAX_ROWS + " parts. Send none to join them.");
        }
        return asked.stream()
                .map(part -> new SplitPart(
                        Inputs.amount(part.amount()),
                        chosen(anImport, part.categoryId()),
                        part.notes() == null || part.notes().isBlank()
                                ? null
                                : part.notes().strip()))
                .toList();
    }

    private @Nullable CategoryGuess chosen(Import anImport, @Nullable Long categoryId) {
        return categoryId == null
                ? null
                : CategoryGuess.certain(Inputs.category(budgetOf(anImport), categoryId), "You chose it");
    }

    private Account account(Import anImport, String ref) {
        return budgetOf(anImport).accounts().stream()
                .filter(account -> account.ref().toString().equals(ref))
                .filter(account -> anImport.planned().accounts().contains(account.ref()))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "The account must be one of " + anImport.planned().accounts() + "."));
    }

    private LunchMoney budgetOf(Import anImport) {
        LunchMoney lunchMoney = connection.foreground();
        anImport.planned().requireBudget(lunchMoney.budget());
        return lunchMoney;
    }
}
