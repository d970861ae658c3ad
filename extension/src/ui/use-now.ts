import { useEffect, useState } from "preact/hooks";

/** The time, renewed at every tick. */
export function useNow(tickMillis = 1000): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), tickMillis);
    return () => clearInterval(timer);
  }, [tickMillis]);
  return now;
}
