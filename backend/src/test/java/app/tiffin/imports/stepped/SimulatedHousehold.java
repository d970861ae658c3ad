package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.ImportControls;
import app.tiffin.imports.RowChange;
import app.tiffin.imports.RowEditor;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.stepped.BankHistory.TruePurchase;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.view.Reconciliations;
import app.tiffin.imports.view.RowView;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Imports one history's files in any order, undoes some, and answers each held row truthfully. */
final class SimulatedHousehold {

    /**
     * @param untellable lost, where a history without that purchase would have given the very same files
     * @param reported doubled, where a reconciliation lists the typed transaction as only in the budget
     */
    record Tally(
            int rows, int held, List<TruePurchase> lost, List<TruePurchase> doubled, int untellable, int reported) {}

    private final SteppedTiffin tiffin;
    private final boolean ofOneKind;
    private final SteppedBudget budget;
    private final Random random;
    private final AccountRef account;
    private final BankHistory history;
    private final Map<Long, TruePurchase> purchaseByTransaction = new HashMap<>();
    private final Set<TruePurchase> typed = new HashSet<>();
    private final Map<UUID, Download> standing = new LinkedHashMap<>();
    private int rows;
    private int held;

    /** @param ofOneKind whether all is from files of one style that end on whole days, with nothing typed or synced */
    SimulatedHousehold(SteppedTiffin tiffin, long seed, boolean ofOneKind) {
        this.ofOneKind = ofOneKind;
        this.tiffin = tiffin;
        this.budget = tiffin.world.openBudget();
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.account = random.nextBoolean() ? SteppedBudget.MANUAL : SteppedBudget.SYNCED;
        this.history = new BankHistory(random);
    }

    Tally play() {

        List<Download.Style> styles = List.of(Download.Style.values());
        if (ofOneKind) {
            styles = List.of(styles.get(random.nextInt(styles.size())));
        } else if (account.synced()) {
            sync();
        } else {
            history.purchases.stream().filter(any -> random.nextInt(12) == 0).forEach(this::type);
        }
        List<Download> waiting = new ArrayList<>(Download.cut(history, styles, !ofOneKind, random));
        for (int undos = random.nextInt(3); !waiting.isEmpty(); ) {
            importTogether(IntStream.range(0, Math.min(waiting.size(), random.nextInt(4) == 0 ? 2 : 1))
                    .mapToObj(any -> waiting.remove(random.nextInt(waiting.size())))
                    .toList());
            if (undos > 0 && random.nextInt(3) == 0) {
                undos--;
                Download undone = undoOne();
                if (random.nextBoolean()) {
                    waiting.add(undone);
                }
            }
        }
        Discrepancy end = discrepancy(List.of(), List.of());

        List<TruePurchase> lost =
                end.lost().stream().filter(each -> !isUntellable(each)).toList();
        List<TruePurchase> doubled =
                end.doubled().stream().filter(each -> !isReported(each)).toList();
        return new Tally(
                rows,
                held,
                lost,
                doubled,
                end.lost().size() - lost.size(),
                end.doubled().size() - doubled.size());
    }

    /** On the day or the day after, and now and then under a name that the bank does not use. */
    private void type(TruePurchase purchase) {
        String payee = random.nextInt(5) == 0 ? "Errand" : purchase.payee();
        LocalDate day = purchase.date().plusDays(random.nextInt(4) == 0 ? 1 : 0);
        purchaseByTransaction.put(budget.add(account, day, payee, purchase.amount(), null), purchase);
        typed.add(purchase);
    }

    /** A sync that begins or ends on some day, and that goes by the day of the purchase or by that of its posting. */
    private void sync() {
        LocalDate turn = BankHistory.FIRST_DAY.plusDays(20 + random.nextInt(BankHistory.DAYS - 40));
        boolean begins = random.nextBoolean();
        boolean byPosting = random.nextBoolean();
        history.purchases.stream()
                .filter(each -> each.posted().isBefore(turn) != begins)
                .forEach(each -> {
                    purchaseByTransaction.put(
                            budget.add(
                                    account,
                                    byPosting ? each.posted() : each.date(),
                                    each.bankText(),
                                    each.amount(),
                                    null),
                            each);
                    typed.add(each);
                });
    }

    /** Both previews are made before either is sent. */
    private void importTogether(List<Download> files) {
        Map<UUID, Download> uploaded = new LinkedHashMap<>();
        for (Download file : files) {
            uploaded.put(tiffin.upload(file.text(), account, false, BalanceMode.KEEP), file);
            rows += file.purchases().size();
        }
        tiffin.finish();
        uploaded.forEach((id, file) -> {
            standing.put(id, file);
            settle(id);
        });
        standing.keySet().forEach(this::settle);
    }

    private Download undoOne() {
        UUID id = List.copyOf(standing.keySet()).get(random.nextInt(standing.size()));
        tiffin.get(ImportControls.class).undo(id);
        tiffin.finish();
        Download undone = standing.remove(id);
        standing.keySet().forEach(this::settle);
        return undone;
    }

    /** Sends what is new, and answers what is held, until nothing of the import waits. */
    private void settle(UUID id) {
        do {
            tiffin.get(ImportControls.class).commit(id);
            tiffin.finish();
            List<RowView> views = tiffin.rows(id);
            List<TruePurchase> purchases = standing.get(id).purchases();
            assertThat(views).hasSameSizeAs(purchases);
            IntStream.range(0, views.size())
                    .filter(at -> views.get(at).status() == RowStatus.SENT)
                    .forEach(at -> purchaseByTransaction.put(views.get(at).transactionId(), purchases.get(at)));
            List<TruePurchase> included = new ArrayList<>();
            Map<Integer, TruePurchase> undecided = new TreeMap<>();
            IntStream.range(0, views.size())
                    .filter(at -> views.get(at).status() == RowStatus.POSSIBLE_DUPLICATE)
                    .forEach(at -> undecided.put(views.get(at).line(), purchases.get(at)));
            for (int line : List.copyOf(undecided.keySet())) {
                TruePurchase purchase = undecided.remove(line);
                if (isStillHeld(id, line)) {
                    answer(id, line, purchase, included, undecided.values());
                }
            }

        } while (tiffin.view(id).counts().fresh() > 0);
    }

    private boolean isStillHeld(UUID id, int line) {
        return tiffin.get(RowRepository.class)
                        .findById(new RowId(id, line))
                        .orElseThrow()
                        .status()
                == RowStatus.POSSIBLE_DUPLICATE;
    }

    /** The row is a different one if the budget would not have it too often with it. */
    private void answer(
            UUID id, int line, TruePurchase purchase, List<TruePurchase> included, Collection<TruePurchase> later) {
        held++;
        int doubledWithout = discrepancy(included, later).doubled().size();
        included.add(purchase);
        boolean different = discrepancy(included, later).doubled().size() == doubledWithout;
        if (!different) {
            included.remove(included.size() - 1);
        }
        tiffin.get(RowEditor.class)
                .edit(
                        id,
                        line,
                        new RowChange(
                                different, null, null, null, null, null, null, null, null, null, null, null, null));
    }

    private boolean isReported(TruePurchase doubled) {
        return standing.keySet().stream()
                .flatMap(id -> tiffin.get(Reconciliations.class).of(id).stream())
                .flatMap(account -> account.onlyInBudget().stream())
                .map(stray -> purchaseByTransaction.get(stray.id()))
                .anyMatch(listed -> typed.contains(listed) && listed.equalsInAllButDate(doubled));
    }

    private Discrepancy discrepancy(List<TruePurchase> aboutToBeSent, Collection<TruePurchase> undecided) {
        Set<TruePurchase> wanted = new HashSet<>(typed);
        standing.values().forEach(file -> wanted.addAll(file.purchases()));
        Stream<TruePurchase> inBudget = budget.in(account).stream().map(each -> purchaseByTransaction.get(each.id()));
        List<TruePurchase> present =
                Stream.concat(inBudget, aboutToBeSent.stream()).toList();
        undecided.stream().filter(each -> !present.contains(each)).forEach(wanted::remove);
        return Discrepancy.between(wanted, present);
    }

    /**
     * It was taken for an equal purchase: one across a file's end in mid-day, or a typed one that no file shows though one
     * covers its day. Beside any other, it could have been held.
     */
    private boolean isUntellable(TruePurchase lost) {
        return history.purchases.stream()
                .filter(other -> !other.equals(lost) && other.equalsInAllButDate(lost))
                .anyMatch(other -> isShown(other)
                        ? !isShown(lost, other)
                                && (other.date().equals(lost.date())
                                        || other.posted().equals(lost.posted()))
                        : typed.contains(other)
                                && other.date().equals(lost.date())
                                && standing.values().stream().anyMatch(file -> file.covers(other.date())));
    }

    private boolean isShown(TruePurchase... inOneFile) {
        return standing.values().stream().anyMatch(file -> file.purchases().containsAll(List.of(inOneFile)));
    }
}
