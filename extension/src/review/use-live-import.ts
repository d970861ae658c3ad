import { useEffect, useMemo } from "preact/hooks";
import { planAgain } from "../api/imports";
import { checkService } from "../app/service";
import { refreshBadge } from "../background/messages";
import { needsYou } from "../format/import-state";
import { LiveImport } from "./live-import";

export function useLiveImport(id: string): LiveImport {
  const live = useMemo(() => new LiveImport(id), [id]);

  useEffect(() => {
    // A browser allows six connections to a host, so hidden tabs close their streams.
    const follow = () => (document.hidden ? live.stop() : live.watch());
    live.watch();
    document.addEventListener("visibilitychange", follow);
    return () => {
      document.removeEventListener("visibilitychange", follow);
      live.stop();
    };
  }, [live]);

  const item = live.current.value;
  const { status, progress } = item ?? {};
  const tenthsDone = progress && Math.floor((10 * progress.done) / Math.max(1, progress.total));
  useEffect(refreshBadge, [status, tenthsDone, item && needsYou(item)]);
  // A refused token pauses an import, and the notice about it comes from the connection's state.
  useEffect(() => void (status === "paused" && checkService()), [status]);
  useEffect(() => {
    // If this fails the old preview stands, and a commit still leaves out what was sent meanwhile.
    if (item?.outdated) {
      planAgain(id).catch(() => undefined);
    }
  }, [id, item?.outdated]);

  return live;
}
