package app.tiffin.http.imports;

import app.tiffin.Service;
import app.tiffin.hosted.Environment;
import app.tiffin.sandbox.AmpleLimit;
import app.tiffin.sandbox.Faults;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.text.Amounts;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** For tests of the whole service, each with a data folder and a sandbox budget of its own. */
abstract class AgainstTheSandbox {

    static final String MARCH = """
            Date,Description,Amount
            2026-03-13,ACME PAYROLL,2100.00
            2026-03-14,SQ *ZORBLAT 0423,-4.50
            2026-03-14,SQ *ZORBLAT 0423,-4.50
            2026-03-17,QUUXLY #112,-62.07
            """;

    final SandboxBudget budget = SandboxBudget.empty();
    final Faults faults = new Faults();
    final Sandbox sandbox = Sandbox.start(budget, AmpleLimit.AMPLE, faults);
    Api api;

    @TempDir
    Path data;

    Service service;

    @BeforeEach
    void start() {
        start(Sandbox.TOKEN);
    }

    void start(String token) {
        service = Service.start(Environment.on(
                data,
                "LUNCHMONEY_URL",
                sandbox.url().toString(),
                "LUNCHMONEY_TOKEN",
                token,
                "LUNCHMONEY_SETTLE_SECONDS",
                "0"));
        api = new Api(service);
    }

    void restart(String token) {
        service.close();
        start(token);
    }

    @AfterEach
    void stop() {
        service.close();
        sandbox.close();
    }

    /** What the budget got through the API, as "account date amount". */
    List<String> arrived() {
        return budget.imported().stream()
                .map(row -> row.account() + " " + row.date() + " " + Amounts.text(row.amount()))
                .toList();
    }
}
