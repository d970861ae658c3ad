import { useEffect, useRef, useState } from "preact/hooks";
import { Failure } from "../api/failure";

export type Loaded<Value> = { value?: Value; failure?: Failure; reload(): void };

/**
 * Loads again when `inputs` change, and keeps the last value meanwhile.
 * One request runs at a time, so answers come in order and a burst of changes costs two requests.
 */
export function useLoaded<Value>(load: () => Promise<Value>, inputs: unknown[] = []): Loaded<Value> {
  const [state, setState] = useState<{ value?: Value; failure?: Failure }>({});
  const [reloads, setReloads] = useState(0);
  const queue = useRef(Promise.resolve());

  useEffect(() => {
    let wanted = true;
    queue.current = queue.current.then(async () => {
      try {
        if (wanted) {
          setState({ value: await load() });
        }
      } catch (error) {
        setState(({ value }) => ({ value, failure: Failure.from(error) }));
      }
    });
    return () => {
      wanted = false;
    };
  }, [...inputs, reloads]);

  return { ...state, reload: () => setReloads((count) => count + 1) };
}
