import { useEffect } from "preact/hooks";
import { listAccounts, listCategories, refreshBudget } from "../api/budget";
import { useLoaded } from "../ui/use-loaded";
import { useWindowEvent } from "../ui/use-window-event";

/** After a reload, the first screen that needs the lists has them fetched afresh. */
let refreshedOnce = false;

const isPicker = (target: EventTarget | null) => target instanceof Element && target.matches("select, [role=combobox]");

/** The budget's accounts and categories. The user may make one in Lunch Money at any time, and then come back to pick it. */
export function useBudget(inputs: unknown[] = []) {
  const budget = useLoaded(() => Promise.all([listAccounts(), listCategories()]), inputs);
  // If this fails the old lists stand.
  const refresh = () => void refreshBudget().then(budget.reload, () => undefined);
  useWindowEvent("focus", refresh);
  useWindowEvent("focusin", ({ target }) => isPicker(target) && refresh());
  useEffect(() => {
    const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (load?.type === "reload" && !refreshedOnce) {
      refreshedOnce = true;
      refresh();
    }
  }, []);
  const [accounts = [], categories = []] = budget.value ?? [];
  return { ...budget, accounts, categories };
}
