package app.tiffin.imports.stepped;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.DeleteImport;
import app.tiffin.imports.ImportControls;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.model.StatementBalance;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.view.RowView;
import app.tiffin.sandbox.SandboxTransaction;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** One random run: overlapping statements, a user who edits the budget, a server that fails and a process that dies. */
final class Schedule {

    private static final int EVENTS = 80;

    private final SteppedTiffin tiffin;
    private final World world;
    private final SteppedBudget budget;
    private final Random random;
    private final boolean restores;
    private final AccountRef account;
    private final BalanceMode mode;
    private final RandomStatements bank;
    private final BudgetUser user;
    private final Expectations expectations;
    final AgreementOracle oracle;
    private final List<String> files = new ArrayList<>();
    private final List<UUID> imports = new ArrayList<>();
    private final Map<UUID, String> fileByImport = new HashMap<>();
    private final Set<UUID> undone = new HashSet<>();

    /** Deleted by an undo that a restore has made Tiffin forget, so that they look like the user's deletions. */
    private final List<SandboxTransaction> undoneInLostTime = new ArrayList<>();

    private boolean backupIsOut;
    private boolean rowsWereTakenBack;

    Schedule(SteppedTiffin tiffin, long seed, boolean restores) {
        this.tiffin = tiffin;
        this.world = tiffin.world;
        this.budget = world.openBudget();
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.restores = restores;
        this.account = random.nextBoolean() ? SteppedBudget.MANUAL : SteppedBudget.SYNCED;
        // A statement's balance that a restore has made Tiffin forget counts as the user's.
        List<BalanceMode> modes = restores || account.synced()
                ? List.of(BalanceMode.KEEP, BalanceMode.ADJUST)
                : List.of(BalanceMode.values());
        this.mode = modes.get(random.nextInt(modes.size()));
        this.bank = new RandomStatements(random, seed % 40 == 39 ? 100 : 3, seed % 3 == 0);
        this.user = new BudgetUser(budget, random);
        this.expectations = new Expectations(budget, user, account, mode);
        this.oracle = new AgreementOracle(tiffin, budget, account, bank);
        budget.quirks.remembersDeletedIds = random.nextBoolean();
        budget.quirks.deletesMoveBalance = random.nextBoolean();
        budget.quirks.syncedDropsIds = random.nextInt(3) == 0;
        budget.quirks.namesRefusedRows = random.nextBoolean();
        budget.quirks.refusedAmount = RandomStatements.REFUSED_AMOUNT;
        budget.quirks.drawsServerError = row -> row.originalName().equals(RandomStatements.UNLUCKY_PAYEE);
        budget.add(account, RandomStatements.FIRST_DAY.plusDays(6), "DENTIST", new BigDecimal("-80.00"), null);
    }

    void play() throws IOException {

        world.faults = () -> random.nextInt(3) > 0 ? Fault.NONE : Fault.values()[random.nextInt(Fault.values().length)];
        uploadAnother();
        happen(EVENTS / 2);
        if (restores) {
            loseTimeToARestore();
        } else if (random.nextBoolean()) {
            letEverythingEnd();
        }
        happen(EVENTS / 2);
        letEverythingEnd();
        if (rowsWereTakenBack) {
            files.forEach(csv -> upload(csv, true));
            letEverythingEnd();
        }
        expectations.assertRows(
                bank.wanted(),
                Stream.concat(user.removed.stream(), undoneInLostTime.stream()).toList());
        undoEverything();
        imports.forEach(tiffin.get(DeleteImport.class)::delete);
    }

    private void happen(int events) {
        for (int event = 0; event < events; event++) {
            int roll = random.nextInt(108);
            if (roll < 35) {
                tiffin.send();
            } else if (roll < 60 && tiffin.insertsInFlight() > 0) {
                tiffin.land(random.nextInt(tiffin.insertsInFlight()));
            } else if (roll < 70) {
                tiffin.plan();
            } else if (roll < 82) {
                world.advance(Duration.ofSeconds(1 + random.nextInt(30)));
            } else if (roll < 86) {
                uploadAnother();
            } else if (roll < 88) {
                tiffin.kill();
            } else if (roll < 91) {
                world.tokenRevoked = !world.tokenRevoked && random.nextBoolean();
            } else if (roll < 100) {
                control(imports.get(random.nextInt(imports.size())));
            } else {
                changeATransaction();
            }
            assertVerdict();
        }
    }

    private void uploadAnother() {
        String csv = bank.export(mode == BalanceMode.STATEMENT);
        files.add(csv);
        upload(csv, random.nextInt(3) > 0);
    }

    private void upload(String csv, boolean commit) {
        UUID id = tiffin.upload(csv, account, commit, mode);
        imports.add(id);
        fileByImport.put(id, csv);
    }

    private void assertVerdict() {
        oracle.assertVerdict(imports.stream()
                .filter(id -> stored(id).stands())
                .map(fileByImport::get)
                .toList());
    }

    private void control(UUID id) {
        ImportControls controls = tiffin.get(ImportControls.class);
        int roll = random.nextInt(14);
        try {
            switch (roll) {
                case 0 -> controls.cancel(id);
                case 1 -> undo(id);
                case 2, 3, 4, 5 -> controls.pause(id);
                case 6, 7, 8, 9 -> controls.resume(id);
                default -> controls.commit(id);
            }
            rowsWereTakenBack |= roll < 2;
        } catch (Refusal notNow) {
            assertThat(notNow.kind()).isEqualTo(Refusal.RefusalKind.CONFLICT);
        }
    }

    private void undo(UUID id) {
        tiffin.get(ImportControls.class).undo(id);
        undone.add(id);
    }

    /** Tiffin promises nothing of a row that is changed before it knows of it, or while an undo is under way. */
    private void changeATransaction() {
        List<Long> known = sentTransactions().keySet().stream()
                .filter(budget.ids()::contains)
                .toList();
        if (!known.isEmpty() && !backupIsOut && !anUndoIsUnderWay()) {
            user.change(
                    budget.owner.transaction(known.get(random.nextInt(known.size()))), mode == BalanceMode.STATEMENT);
            oracle.noteChangeBehindTiffin();
        }
    }

    private void loseTimeToARestore() throws IOException {
        if (anUndoIsUnderWay()) {
            letEverythingEnd();
        }
        byte[] backup = tiffin.backUp();
        int importsInBackup = imports.size();
        int deletedBefore = budget.quirks.deleted.size();
        backupIsOut = true;
        happen(EVENTS / 2);
        letEverythingEnd();
        tiffin.restore(backup);
        backupIsOut = false;
        oracle.noteChangeBehindTiffin();
        imports.subList(importsInBackup, imports.size()).clear();
        undoneInLostTime.addAll(budget.quirks.deleted.subList(deletedBefore, budget.quirks.deleted.size()));
        rowsWereTakenBack = true;
    }

    private void letEverythingEnd() {
        world.tokenRevoked = false;
        for (int round = 0; round < 2; round++) {
            for (UUID id : imports) {
                ImportStatus status = stored(id).status();
                if (status == ImportStatus.PAUSED) {
                    tiffin.get(ImportControls.class).resume(id);
                } else if (status == ImportStatus.READY) {
                    tiffin.get(ImportControls.class).commit(id);
                }
            }
            tiffin.finish();
        }
        assertThat(imports)
                .extracting(id -> stored(id).status())
                .isSubsetOf(ImportStatus.DONE, ImportStatus.CANCELLED, ImportStatus.UNDONE);
        expectations.assertOwners(sentTransactions(), restores);
        expectations.assertOnlyDeletedRowsOf(undone);
        assertVerdict();
        expectations.assertBalances(possibleStatementBalances());
    }

    /** The newest statement's that still stands, or else the account's own, plus the rows sent that are dated after it. */
    private List<BigDecimal> possibleStatementBalances() {
        if (mode != BalanceMode.STATEMENT) {
            return List.of();
        }
        Optional<StatementBalance> newest = imports.stream()
                .map(this::stored)
                .filter(Import::stands)
                .map(each -> each.planned().closingBalance())
                .filter(Objects::nonNull)
                .max(comparing(StatementBalance::date));
        LocalDate day = newest.map(StatementBalance::date).orElse(LocalDate.MIN);
        return List.of(imports.stream()
                .flatMap(id -> tiffin.rows(id).stream())
                .filter(row -> row.status() == RowStatus.SENT && row.date().isAfter(day))
                .map(row -> new BigDecimal(row.amount()))
                .reduce(
                        newest.map(each -> new BigDecimal(each.amount())).orElse(SteppedBudget.OPENING.amount()),
                        BigDecimal::add));
    }

    private void undoEverything() {
        budget.ids().forEach(budget.owner::unsplit);
        List<UUID> inAnyOrder = new ArrayList<>(imports);
        Collections.shuffle(inAnyOrder, random);
        Set<Long> known = sentTransactions().keySet();
        for (UUID id : inAnyOrder) {
            if (stored(id).committedAt() != null) {
                undo(id);
                tiffin.finish();
                assertVerdict();
                expectations.assertBalances(possibleStatementBalances());
            }
        }
        letEverythingEnd();
        assertThat(budget.ids()).as("the budget after undoing").noneMatch(known::contains);
        assertThat(budget.lines()).contains(RandomStatements.TYPED);
    }

    private Map<Long, UUID> sentTransactions() {
        Map<Long, UUID> importByTransaction = new TreeMap<>();
        for (UUID id : imports) {
            List<RowView> sent = tiffin.rows(id).stream()
                    .filter(row -> row.status() == RowStatus.SENT)
                    .toList();
            sent.forEach(row -> assertThat(importByTransaction.put(row.transactionId(), id))
                    .as("a second owner")
                    .isNull());
        }
        return importByTransaction;
    }

    private boolean anUndoIsUnderWay() {
        return imports.stream().map(this::stored).anyMatch(Import::isBeingUndone);
    }

    private Import stored(UUID id) {
        return tiffin.get(ImportRepository.class).require(id);
    }
}
