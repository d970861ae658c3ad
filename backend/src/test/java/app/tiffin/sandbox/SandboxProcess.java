package app.tiffin.sandbox;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/**
 * The sandbox with nothing in its budget, for the browser tests. It prints its address, and then obeys and repeats each
 * line of its input: {@code down}, {@code up}, {@code revoke} or {@code restore} the token, or {@code refuse AMOUNT}.
 */
public final class SandboxProcess {

    private SandboxProcess() {}

    public static void main(String[] none) {
        SandboxBudget budget = SandboxBudget.empty();
        budget.accounts.clear();
        Faults faults = new Faults();
        try (Sandbox sandbox = Sandbox.start(budget, AmpleLimit.AMPLE, faults);
                Scanner orders = new Scanner(System.in, StandardCharsets.UTF_8)) {
            System.out.println(sandbox.url());
            while (orders.hasNext()) {
                String order = orders.next();
                switch (order) {
                    case "down", "up" -> faults.setDown(order.equals("down"));
                    case "revoke" -> faults.revokeToken();
                    case "restore" -> faults.restoreToken();
                    case "refuse" -> faults.refuseAmount(orders.next());
                    default -> throw new IllegalArgumentException("No such order: " + order);
                }
                System.out.println(order);
            }
        }
    }
}
