package app.tiffin.imports.stepped;

import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.NewPart;
import app.tiffin.lunchmoney.NewTransaction;
import io.micronaut.context.annotation.Primary;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.platform.commons.support.ReflectionSupport;

/** The real client of the world's budget, with each call meeting the world's faults first. */
@Singleton
@Primary
@Requires(property = FaultyConnection.ENABLED)
record FaultyConnection(World world) implements Connection {

    static final String ENABLED = "faulty-connection";

    /** The client answers these from its cache, so they meet no fault. */
    private static final Set<String> CACHED =
            Set.of("accounts", "categoryTree", "categories", "tags", "recurringItems", "refresh");

    @Override
    public LunchMoney foreground() {
        return background();
    }

    @Override
    public LunchMoney background() {
        SteppedBudget budget = world.budget;
        return (LunchMoney) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {LunchMoney.class},
                (proxy, method, arguments) -> answer(budget, method, arguments));
    }

    @SuppressWarnings("unchecked")
    private Object answer(SteppedBudget budget, Method method, Object[] arguments) {

        Supplier<Object> real = () -> ReflectionSupport.invokeMethod(method, budget.client(), arguments);
        return switch (method.getName()) {
            case "budget" -> budget.identity;
            case "awaitInsertSlot" -> new Slot(world, budget.quirks);
            case "delete" -> world.call(() -> budget.quirks.delete((List<Long>) arguments[0]));
            case "split" -> world.call(() -> budget.quirks.split((long) arguments[0], (List<NewPart>) arguments[1]));
            case "find" -> ((Set<?>) arguments[0]).isEmpty() ? Map.of() : world.call(real);
            default -> CACHED.contains(method.getName()) ? real.get() : world.call(real);
        };
    }

    /** It takes its place in the quota only as it lands, since a test may hold it back for as long as it likes. */
    private record Slot(World world, Quirks quirks) implements InsertSlot {
        @Override
        public InsertOutcome insert(UUID importId, List<NewTransaction> rows, boolean moveBalance, boolean applyRules) {
            return world.insert(() -> quirks.insert(importId, rows, moveBalance, applyRules));
        }

        @Override
        public void close() {}
    }
}
