package app.tiffin.lunchmoney;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.hosted.ManualClock;
import app.tiffin.quota.Gate;
import app.tiffin.sandbox.AmpleLimit;
import app.tiffin.sandbox.Captured;
import app.tiffin.sandbox.Faults;
import app.tiffin.sandbox.RateLimit;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import io.micronaut.json.JsonMapper;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real client and gate, calling a sandbox. The gate and the sandbox use real time, and the cache a test clock. */
@Timeout(60)
abstract class ClientAgainstSandbox {

    static final UUID IMPORT_ID = UUID.randomUUID();
    static final LocalDate DAY = LocalDate.of(2026, 10, 5);

    final SandboxBudget budget = SandboxBudget.withSamples();
    final AccountRef checking = AccountRef.manual(budget.accountId(SandboxBudget.CHECKING));
    final AccountRef card = AccountRef.manual(budget.accountId(SandboxBudget.CREDIT_CARD));
    final AccountRef savings = AccountRef.manual(budget.accountId(SandboxBudget.SAVINGS));
    final AccountRef synced = AccountRef.plaid(budget.accountId(SandboxBudget.SYNCED));
    final Faults faults = new Faults();
    final Captured captured = new Captured();
    final ManualClock clock = new ManualClock();
    private final List<TokenConnection> connections = new ArrayList<>();

    @TempDir
    Path folder;

    Sandbox sandbox;
    LunchMoney lunchMoney;

    @BeforeEach
    void start() {
        start(AmpleLimit.AMPLE);
    }

    void start(RateLimit limit) {
        sandbox = Sandbox.start(budget, limit, captured, faults);
        lunchMoney = connection(Sandbox.TOKEN).background();
    }

    @AfterEach
    void stop() {
        connections.forEach(TokenConnection::close);
        connections.clear();
        sandbox.close();
    }

    TokenConnection connection(String environmentToken) {
        Variables variables =
                new Variables(Map.of("LUNCHMONEY_URL", sandbox.url() + "/", "LUNCHMONEY_TOKEN", environmentToken));
        DataFolder data = new DataFolder(folder);
        Gate gate = new Gate(variables, data, gateClock());
        TokenConnection connection = new TokenConnection(variables, data, gate, JsonMapper.createDefault(), clock);
        connections.add(connection);
        return connection;
    }

    Clock gateClock() {
        return Clock.systemUTC();
    }

    InsertOutcome insert(NewTransaction... rows) {
        try (InsertSlot slot = lunchMoney.awaitInsertSlot()) {
            return slot.insert(IMPORT_ID, List.of(rows), false, false);
        }
    }

    List<Transaction> listed(AccountRef account) {
        List<Transaction> found = new ArrayList<>();
        lunchMoney.transactions(account, DAY, DAY, found::add);
        return found;
    }

    long typeIn(String amount) {
        return budget.add(SandboxBudget.SAVINGS, DAY.toString(), "Shop", amount).id();
    }

    static NewTransaction row(String externalId, AccountRef account, String amount) {
        return new NewTransaction(
                externalId,
                account,
                DAY,
                new BigDecimal(amount),
                "usd",
                "Bakery",
                "SQ *BAKERY",
                null,
                null,
                null,
                List.of());
    }

    Account account(AccountRef ref) {
        return lunchMoney.freshAccounts().stream()
                .filter(each -> each.ref().equals(ref))
                .findFirst()
                .orElseThrow();
    }

    Transaction transaction(long id) {
        return lunchMoney.find(Set.of(id)).get(id).transaction();
    }
}
