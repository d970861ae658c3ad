package app.tiffin.imports.stepped;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.Controls;
import app.tiffin.imports.model.BalanceMode;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.view.RowView;
import app.tiffin.match.ExternalId;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One random story: overlapping statements, a user who meddles, a server that fails and a process that dies. */
final class Schedule {

    private static final LocalDate FIRST_DAY = LocalDate.parse("2026-02-01");
    private static final int DAYS = 12;
    private static final int EVENTS = 70;
    private static final List<String> PURCHASES =
            List.of("METRO FARE,-2.75", "CORNER BAKERY,-4.50", "HARBOR GROCERY,-62.07", "ACME PAYROLL,900.00");
    private static final String REFUSED = "ODD SHOP,-77.77";
    private static final String TYPED = "DENTIST,-80.00";

    private final SteppedTiffin tiffin;
    private final World world;
    private final SimulatedBudget budget = new SimulatedBudget();
    private final Random dice;
    private final AccountRef account;
    private final BalanceMode balance;
    private final List<List<String>> linesByDay = new ArrayList<>();
    private final Set<Integer> uploadedDays = new TreeSet<>();
    private final Map<UUID, String> files = new LinkedHashMap<>();
    private boolean userTookRowsBack;

    Schedule(SteppedTiffin tiffin, long seed) {
        this.tiffin = tiffin;
        this.world = tiffin.world;
        this.dice = new Random(new SplittableRandom(seed).nextLong());
        this.account = dice.nextBoolean() ? SimulatedBudget.MANUAL : SimulatedBudget.SYNCED;
        this.balance = dice.nextBoolean() ? BalanceMode.KEEP : BalanceMode.ADJUST;
        budget.remembersDeletedIds = dice.nextBoolean();
        budget.deletesMoveBalance = dice.nextBoolean();
        budget.syncedDropsIds = dice.nextInt(3) == 0;
        budget.namesRefusedRows = dice.nextBoolean();
        budget.refusedAmount = new BigDecimal("-77.77");
        writeBankHistory(seed % 40 == 0 ? 200 : 3);
    }

    void play(boolean reopen) {
        world.budget = budget;
        world.faults = () -> dice.nextInt(3) > 0 ? Fault.NONE : Fault.values()[dice.nextInt(Fault.values().length)];
        upload();
        for (int event = 0; event < EVENTS; event++) {
            happen();
            if (reopen && event == EVENTS / 2) {
                tiffin.reopen();
            }
        }
        letEverythingEnd();
        assertAccountedFor();
        if (userTookRowsBack) {
            List.copyOf(files.values()).forEach(csv -> files.put(tiffin.upload(csv, account, true, balance), csv));
            letEverythingEnd();
            assertAccountedFor();
        }
        assertThat(budget.lines()).as("the budget").containsExactlyInAnyOrderElementsOf(wanted());
        undoEverything();
    }

    private void writeBankHistory(int mostRowsADay) {
        for (int day = 0; day < DAYS; day++) {
            String date = FIRST_DAY.plusDays(day) + ",";
            linesByDay.add(dice.ints(1 + dice.nextInt(mostRowsADay), 0, PURCHASES.size())
                    .mapToObj(purchase -> date + PURCHASES.get(purchase))
                    .collect(toCollection(ArrayList::new)));
        }
        linesByDay.get(3).add(FIRST_DAY.plusDays(3) + "," + REFUSED);
        linesByDay.get(6).add(FIRST_DAY.plusDays(6) + "," + TYPED);
        budget.add(account, FIRST_DAY.plusDays(6), "DENTIST", new BigDecimal("-80.00"), null);
    }

    private void happen() {
        int roll = dice.nextInt(100);
        if (roll < 35) {
            tiffin.send();
        } else if (roll < 60 && tiffin.insertsInFlight() > 0) {
            tiffin.land(dice.nextInt(tiffin.insertsInFlight()));
        } else if (roll < 70) {
            tiffin.plan();
        } else if (roll < 82) {
            world.advance(Duration.ofSeconds(1 + dice.nextInt(30)));
        } else if (roll < 86) {
            upload();
        } else if (roll < 88) {
            tiffin.kill();
        } else if (roll < 91) {
            world.tokenRevoked = !world.tokenRevoked && dice.nextBoolean();
        } else {
            meddle(List.copyOf(files.keySet()).get(dice.nextInt(files.size())));
        }
    }

    private void upload() {
        int first = dice.nextInt(DAYS);
        List<String> lines = new ArrayList<>();
        IntStream.rangeClosed(first, first + dice.nextInt(DAYS - first)).forEach(day -> {
            uploadedDays.add(day);
            lines.addAll(linesByDay.get(day));
        });
        if (dice.nextBoolean()) {
            Collections.reverse(lines);
        }
        String csv = "Date,Description,Amount\n" + String.join("\n", lines) + "\n";
        files.put(tiffin.upload(csv, account, dice.nextInt(3) > 0, balance), csv);
    }

    private void meddle(UUID id) {
        Controls controls = tiffin.get(Controls.class);
        int roll = dice.nextInt(14);
        try {
            switch (roll) {
                case 0 -> controls.cancel(id);
                case 1 -> controls.undo(id);
                case 2, 3, 4, 5 -> controls.pause(id);
                case 6, 7, 8, 9 -> controls.resume(id);
                default -> controls.commit(id);
            }
            userTookRowsBack |= roll < 2;
        } catch (Refusal notNow) {
            assertThat(notNow.kind()).isEqualTo(Refusal.RefusalKind.CONFLICT);
        }
    }

    private void letEverythingEnd() {
        world.tokenRevoked = false;
        for (int round = 0; round < 2; round++) {
            for (UUID id : files.keySet()) {
                ImportStatus status = tiffin.view(id).status();
                if (status == ImportStatus.PAUSED) {
                    tiffin.get(Controls.class).resume(id);
                } else if (status == ImportStatus.READY) {
                    tiffin.get(Controls.class).commit(id);
                }
            }
            tiffin.finish();
        }
        assertThat(files.keySet())
                .extracting(id -> tiffin.view(id).status())
                .isSubsetOf(ImportStatus.DONE, ImportStatus.CANCELLED, ImportStatus.UNDONE);
    }

    /** Every transaction that Tiffin made is known to exactly one import, so it can be undone. */
    private void assertAccountedFor() {
        List<Transaction> made =
                budget.in(account).stream().filter(ExternalId::mayBeOurs).toList();
        List<RowView> sent = files.keySet().stream()
                .flatMap(id -> tiffin.rows(id).stream())
                .filter(row -> row.status() == RowStatus.SENT)
                .toList();
        assertThat(sent.stream().map(RowView::transactionId).sorted().toList())
                .as("the transactions that imports say they made")
                .isEqualTo(made.stream().map(Transaction::id).sorted().toList());
        assertThat(files.keySet().stream()
                        .mapToInt(id -> tiffin.view(id).counts().sent())
                        .sum())
                .isEqualTo(sent.size());
        boolean moves = balance == BalanceMode.ADJUST && !account.synced();
        assertThat(budget.balance().amount())
                .as("the balance")
                .isEqualByComparingTo(made.stream()
                        .filter(each -> moves)
                        .map(Transaction::amount)
                        .reduce(SimulatedBudget.OPENING.amount(), BigDecimal::add));
    }

    private List<String> wanted() {
        return Stream.concat(
                        Stream.of(FIRST_DAY.plusDays(6) + "," + TYPED),
                        uploadedDays.stream()
                                .flatMap(day -> linesByDay.get(day).stream())
                                .filter(line -> !line.endsWith(REFUSED) && !line.endsWith(TYPED)))
                .toList();
    }

    private void undoEverything() {
        files.keySet().stream()
                .filter(id -> tiffin.view(id).counts().sent() > 0)
                .forEach(tiffin.get(Controls.class)::undo);
        tiffin.finish();
        assertThat(budget.lines()).as("the budget after undoing").containsExactly(FIRST_DAY.plusDays(6) + "," + TYPED);
        assertAccountedFor();
    }
}
