import { useRef, useState } from "preact/hooks";
import { Failure } from "../api/failure";

export type Action = ReturnType<typeof useAction>;

/** Runs what the user asked for. A second click while it runs does nothing, unless runs may overlap. */
export function useAction({ mayOverlap = false } = {}) {
  const [state, setState] = useState<{ busy: boolean; failure?: Failure }>({ busy: false });
  const running = useRef(false);

  async function run(action: () => Promise<unknown>): Promise<void> {
    if (running.current && !mayOverlap) {
      return;
    }
    running.current = true;
    setState({ busy: true });
    try {
      await action();
      // A run that overlapped this one may have failed meanwhile.
      setState(({ failure }) => ({ busy: false, failure }));
    } catch (error) {
      setState({ busy: false, failure: Failure.from(error) });
    } finally {
      running.current = false;
    }
  }

  return { ...state, run };
}
