package app.tiffin.imports.stepped;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Budget;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.TokenConnection;
import app.tiffin.quota.Gate;
import app.tiffin.sandbox.AmpleLimit;
import app.tiffin.sandbox.BudgetOwner;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.sandbox.SandboxTransaction;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.text.Amounts;
import io.micronaut.json.JsonMapper;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** One budget in the sandbox, with two manual accounts and a synced one, and the real client that reaches it. */
final class SteppedBudget implements AutoCloseable {

    static final AccountRef MANUAL = AccountRef.manual(idOf(SandboxBudget.CHECKING));
    static final AccountRef OTHER_MANUAL = AccountRef.manual(idOf(SandboxBudget.SAVINGS));
    static final AccountRef SYNCED = AccountRef.plaid(idOf(SandboxBudget.SYNCED));
    static final Balance OPENING = new Balance(new BigDecimal("1000.00"), Instant.parse("2026-01-01T00:00:00Z"));

    private static final Map<AccountRef, String> NAMES =
            Map.of(MANUAL, SandboxBudget.CHECKING, OTHER_MANUAL, SandboxBudget.SAVINGS, SYNCED, SandboxBudget.SYNCED);
    private static final AtomicLong BUDGET_IDS = new AtomicLong();

    /** Many budgets share one database here, so each has an id of its own, and so have its transactions. */
    final Budget identity = new Budget(BUDGET_IDS.incrementAndGet(), "Household", "usd", "");

    final SandboxBudget sandbox;
    final BudgetOwner owner;
    final Quirks quirks = new Quirks(this);

    private final Map<Long, String> firstLines = new HashMap<>();
    private final Sandbox server;
    private final TokenConnection connection;

    SteppedBudget(Clock clock, Path data) {
        sandbox = SandboxBudget.empty(clock);
        owner = new BudgetOwner(sandbox);
        owner.skipTransactionIds(identity.id() * 1_000_000);
        NAMES.keySet().forEach(account -> setBalance(account, OPENING));
        server = Sandbox.start(sandbox, AmpleLimit.AMPLE);
        Variables variables = new Variables(Map.of(
                "LUNCHMONEY_URL",
                server.url().toString(),
                "LUNCHMONEY_TOKEN",
                Sandbox.TOKEN,
                "LUNCHMONEY_REQUESTS_PER_MINUTE",
                "100000"));
        DataFolder folder = new DataFolder(data);
        connection = new TokenConnection(
                variables, folder, new Gate(variables, folder, Clock.systemUTC()), JsonMapper.createDefault(), clock);
    }

    static AccountRef ofKind(String kind) {
        return kind.equals("synced") ? SYNCED : MANUAL;
    }

    static String nameOf(AccountRef account) {
        return NAMES.get(account);
    }

    /** The import that sent it, or null. */
    static UUID importOf(SandboxTransaction row) {
        return row.metadata() == null
                ? null
                : UUID.fromString(row.metadata().values().iterator().next().toString());
    }

    LunchMoney client() {
        return connection.background();
    }

    long add(AccountRef account, LocalDate date, String payee, BigDecimal amount, String externalId) {
        long id = sandbox.add(nameOf(account), date.toString(), payee, amount.toPlainString())
                .id();
        owner.setExternalId(id, externalId);
        owner.setReviewed(id, false);
        return id;
    }

    /** In the order of their making, without the parts of splits. */
    List<SandboxTransaction> held() {
        return sandbox.transactions().stream()
                .filter(row -> row.splitParentId() == null)
                .sorted(Comparator.comparing(SandboxTransaction::id))
                .toList();
    }

    List<Long> ids() {
        return held().stream().map(SandboxTransaction::id).toList();
    }

    List<SandboxTransaction> in(AccountRef account) {
        return held().stream()
                .filter(row -> row.account().equals(nameOf(account)))
                .toList();
    }

    /** Each transaction as the line of a statement. */
    List<String> lines() {
        return held().stream().map(SteppedBudget::lineOf).toList();
    }

    /** The line that it had when it was first asked for, whatever the user has changed since. */
    String firstLine(SandboxTransaction row) {
        return firstLines.computeIfAbsent(row.id(), id -> lineOf(row));
    }

    /** Deletes them as the user would. */
    void delete(List<Long> ids) {
        quirks.deleting(ids, () -> {
            ids.forEach(sandbox::delete);
            return true;
        });
    }

    Balance balance() {
        return balances().get(MANUAL);
    }

    Map<AccountRef, Balance> balances() {
        return Stream.of(MANUAL, OTHER_MANUAL)
                .collect(toMap(account -> account, account -> owner.balance(nameOf(account))));
    }

    void setBalance(AccountRef account, Balance balance) {
        owner.setBalance(nameOf(account), balance);
    }

    @Override
    public void close() {
        connection.close();
        server.close();
    }

    private static String lineOf(SandboxTransaction row) {
        return row.date() + "," + row.originalName() + "," + Amounts.text(row.amount());
    }

    private static long idOf(String account) {
        return SandboxBudget.empty().accountId(account);
    }
}
