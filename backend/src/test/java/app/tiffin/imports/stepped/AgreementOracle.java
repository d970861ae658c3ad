package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.audit.AccountStanding;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.match.Span;
import app.tiffin.sandbox.SandboxTransaction;
import app.tiffin.text.Amounts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Knows from the bank's lines and the budget whether an account agrees, and holds Tiffin's word against that. */
final class AgreementOracle {

    /** Nearer to the edge of what is covered, a neighbouring statement could show a transaction. */
    private static final int EDGE_DAYS = 5;

    private enum Truth {
        AGREES,
        DIFFERS,
        /** The files cannot tell. */
        OPEN
    }

    private final SteppedTiffin tiffin;
    private final SteppedBudget budget;
    private final AccountRef account;
    private final RandomStatements bank;

    private boolean changedBehindTiffin;
    int timesAgreed;
    int timesDiffered;

    AgreementOracle(SteppedTiffin tiffin, SteppedBudget budget, AccountRef account, RandomStatements bank) {
        this.tiffin = tiffin;
        this.budget = budget;
        this.account = account;
        this.bank = bank;
    }

    /** Tiffin cannot know of such a change until the account is checked again. */
    void noteChangeBehindTiffin() {
        changedBehindTiffin = true;
    }

    /** @param files those of the imports that stand */
    void assertVerdict(List<String> files) {
        boolean atRest = tiffin.get(ImportRepository.class).inQueue().isEmpty();
        if (changedBehindTiffin && atRest && !tiffin.world.tokenRevoked) {
            tiffin.checkAgain();
            changedBehindTiffin = false;
        }
        Optional<AccountStanding> standing = tiffin.standing(account);
        if (changedBehindTiffin || standing.isEmpty()) {
            return;
        }
        Boolean said = standing.get().agrees();
        Truth truth = truth(files.stream().map(bank::daysOf).toList());
        if (truth == Truth.DIFFERS) {
            assertThat(said)
                    .as("whether an account that differs agrees")
                    .isIn(false, standing.get().underWay() ? null : false);
            timesDiffered++;
        } else if (truth == Truth.AGREES && !standing.get().underWay()) {
            assertThat(said).as("whether an account agrees: %s", standing.get()).isTrue();
            timesAgreed++;
        }
    }

    private Truth truth(List<Span> periods) {
        Span whole = periods.stream().reduce(Span::joinedWith).orElseThrow();
        List<SandboxTransaction> unshown = new ArrayList<>(budget.in(account));
        boolean hasHole = false;
        for (String line : bank.linesOf(whole)) {
            LocalDate day = RandomStatements.dayOf(line);
            if (periods.stream().noneMatch(period -> period.covers(day))) {
                hasHole = true;
                continue;
            }
            Optional<SandboxTransaction> found = unshown.stream()
                    .filter(each ->
                            budget.firstLine(each).equals(line) && line.endsWith("," + Amounts.text(each.amount())))
                    .findFirst();
            if (found.isEmpty()) {
                return Truth.DIFFERS;
            }
            unshown.remove(found.get());
        }
        unshown.removeIf(each -> !whole.covers(each.date()));
        if (hasHole) {
            return Truth.OPEN;
        }
        return unshown.stream().anyMatch(each -> whole.covers(new Span(each.date(), each.date()).widenedBy(EDGE_DAYS)))
                ? Truth.DIFFERS
                : unshown.isEmpty() ? Truth.AGREES : Truth.OPEN;
    }
}
