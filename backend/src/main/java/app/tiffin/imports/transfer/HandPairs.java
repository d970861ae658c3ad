package app.tiffin.imports.transfer;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Category;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.PairedRow.PairKind;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.PairedRowRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.text.Amounts;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Lets the user pair a row with a leg of their choice: a row that still waits, or one of the budget's transactions. */
@Singleton
public class HandPairs {

    private static final int DAYS_APART = 10;
    private static final int MOST_OFFERED = 12;

    /** A row or a transaction that could be a row's other leg. */
    @Serdeable
    @Schema(name = "OfferedLeg")
    public record OfferedLeg(
            String id, String accountName, LocalDate date, String payee, String amount, String currency) {}

    private final ImportRepository imports;
    private final RowRepository rows;
    private final PairedRowRepository paired;
    private final PairedRows pairedRows;
    private final Connection connection;

    HandPairs(
            ImportRepository imports,
            RowRepository rows,
            PairedRowRepository paired,
            PairedRows pairedRows,
            Connection connection) {
        this.imports = imports;
        this.rows = rows;
        this.paired = paired;
        this.pairedRows = pairedRows;
        this.connection = connection;
    }

    /** Those of other accounts that go the other way at about the same time, the nearest amount first. */
    public List<OfferedLeg> offeredFor(RowId id) {
        return legsNear(legOf(id)).stream()
                .map(leg -> new OfferedLeg(
                        idOf(leg),
                        leg.account().name(),
                        leg.date(),
                        leg.payee(),
                        Amounts.text(leg.amount()),
                        leg.currency()))
                .toList();
    }

    /** Asks Lunch Money now, and returns what pairs the two inside a change of the database. */
    public Runnable prepare(RowId id, String otherId) {
        PossibleLeg own = legOf(id);
        PossibleLeg other = legsNear(own).stream()
                .filter(leg -> idOf(leg).equals(otherId))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "That is none of this row's possible legs. It may have been changed; list them again."));
        LunchMoney lunchMoney = connection.foreground();
        Category category = NewTransferCategory.findOrCreate(lunchMoney);
        long budgetId = lunchMoney.budget().id();
        return () -> {
            if (!paired.transferCategories(budgetId).contains(category.id())) {
                paired.saveTransferCategory(budgetId, category.id());
            }
            Stream.of(own, other).map(PossibleLeg::row).filter(Objects::nonNull).forEach(pairedRows::release);
            pair(own, other, category);
            pair(other, own, category);
        };
    }

    private void pair(PossibleLeg leg, PossibleLeg other, Category category) {
        Transaction held = other.transaction();
        if (leg.row() != null) {
            pairedRows.pair(
                    leg.row(),
                    PairKind.BY_HAND,
                    other.asOtherLeg("You paired them"),
                    held == null ? null : held.id(),
                    category);
        }
    }

    private PossibleLeg legOf(RowId id) {
        LunchMoney lunchMoney = connection.foreground();
        ImportRow row = rows.findById(id)
                .filter(found ->
                        found.status() == RowStatus.NEW && found.entry().account() != null)
                .orElseThrow(() -> Refusal.conflict("Only a new row that has its account can be paired."));
        imports.require(id.importId()).planned().requireBudget(lunchMoney.budget());
        Account account = lunchMoney.accounts().stream()
                .filter(each -> each.ref().toString().equals(row.entry().account()))
                .findFirst()
                .orElseThrow(() -> Refusal.conflict("The row's account is no longer in the budget."));
        return PossibleLeg.of(row, account, null, Set.of(), true);
    }

    private List<PossibleLeg> legsNear(PossibleLeg own) {
        LunchMoney lunchMoney = connection.foreground();
        Span days = new Span(own.date(), own.date()).widenedBy(DAYS_APART);
        Map<AccountRef, Account> others = lunchMoney.accounts().stream()
                .filter(each -> !each.ref().equals(own.account().ref()))
                .collect(toMap(Account::ref, each -> each));
        List<PossibleLeg> legs = new ArrayList<>();
        for (Import preview :
                previewsWith(imports.require(requireNonNull(own.row()).importId()))) {
            preview.planned().accounts().stream()
                    .map(others::get)
                    .filter(Objects::nonNull)
                    .forEach(account ->
                            rows
                                    .ofAccount(
                                            preview.id(),
                                            0,
                                            account.ref().toString(),
                                            days.from(),
                                            days.to(),
                                            Rows.PAGE)
                                    .stream()
                                    .filter(row -> row.status() == RowStatus.NEW)
                                    .forEach(row -> legs.add(PossibleLeg.of(row, account, null, Set.of(), true))));
        }
        lunchMoney.transactions(days.from(), days.to(), (ref, transaction) -> {
            if (others.containsKey(ref) && transaction.kind() == Transaction.TransactionKind.WHOLE) {
                legs.add(PossibleLeg.of(transaction, others.get(ref), Set.of()));
            }
        });
        return legs.stream()
                .filter(leg -> leg.amount().signum() == -own.amount().signum())
                .sorted(comparing((PossibleLeg leg) ->
                                leg.amount().add(own.amount()).abs())
                        .thenComparingLong(leg ->
                                Math.abs(leg.date().toEpochDay() - own.date().toEpochDay())))
                .limit(MOST_OFFERED)
                .toList();
    }

    private List<Import> previewsWith(Import anImport) {
        String bundle = anImport.bundle();
        return bundle == null || !anImport.status().isPreview() ? List.of(anImport) : imports.previewsOf(bundle);
    }

    private static String idOf(PossibleLeg leg) {
        RowId row = leg.row();
        return row == null
                ? "transaction:" + requireNonNull(leg.transaction()).id()
                : "row:" + row.importId() + ":" + row.line();
    }
}
