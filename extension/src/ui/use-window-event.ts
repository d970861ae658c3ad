import { useLayoutEffect, useRef } from "preact/hooks";

export function useWindowEvent<Name extends keyof WindowEventMap>(
  name: Name,
  listener: (event: WindowEventMap[Name]) => void,
): void {
  const latest = useRef(listener);
  latest.current = listener;
  useLayoutEffect(() => {
    const mounted = new AbortController();
    addEventListener(name, (event) => latest.current(event), { signal: mounted.signal });
    return () => mounted.abort();
  }, [name]);
}
