import { useEffect, useRef, useState } from "preact/hooks";
import { getQuota } from "../api/budget";
import { getBundle } from "../api/bundles";
import { Failure } from "../api/failure";
import { planAgain } from "../api/imports";
import type { Bundle, Quota } from "../api/types";
import { checkService } from "../app/service";
import { refreshBadge } from "../background/messages";
import { isRunning } from "../format/import-state";
import { useNow } from "../ui/use-now";
import { isUploading, uploads } from "../upload/upload";
import { withStatus } from "./bundle-state";

/** `uploading` names the files that had not yet arrived when `bundle` was asked for. */
type Seen = { bundle?: Bundle; quota?: Quota; uploading: string[]; failure?: Failure };

const uploadingTo = (name: string) =>
  uploads.value.filter((each) => isUploading(each) && each.bundle === name).map(({ file }) => file.name);

/** Polls a bundle, since a browser allows too few connections for one event stream per file. */
export function useBundle(name: string) {
  const [seen, setSeen] = useState<Seen>({ uploading: [] });
  const looking = useRef<Promise<void>>(undefined);

  async function look() {
    const uploading = uploadingTo(name);
    try {
      const [bundle, quota] = await Promise.all([getBundle(name), getQuota()]);
      setSeen({ bundle, quota, uploading });
    } catch (error) {
      setSeen((before) => ({ ...before, failure: Failure.from(error) }));
    }
  }

  /** One request at a time, so that an old reply never replaces a newer one. */
  function lookOnce(): Promise<void> {
    looking.current ??= look().finally(() => {
      looking.current = undefined;
    });
    return looking.current;
  }

  /** Waits for a change, and then until the page shows it. */
  async function after(change: Promise<unknown>): Promise<void> {
    try {
      await change;
    } finally {
      await looking.current;
      await lookOnce();
    }
  }

  const imports = seen.bundle?.imports ?? [];
  const isReading = seen.uploading.length + uploadingTo(name).length + withStatus(imports, "reading").length > 0;
  const isBusy = isReading || imports.some(isRunning);
  useEffect(() => void lookOnce(), [useNow(isBusy ? 400 : 2000)]);

  const statuses = imports.map(({ status }) => status).join();
  useEffect(refreshBadge, [statuses]);
  // A refused token pauses an import, and the notice about it comes from the connection's state.
  useEffect(() => void (statuses.includes("paused") && checkService()), [statuses]);

  // If this fails the old preview stands, and a commit still leaves out what was sent meanwhile.
  const outdated = isBusy ? [] : imports.filter((each) => each.outdated).map(({ id }) => id);
  useEffect(() => void Promise.allSettled(outdated.map(planAgain)), [outdated.join()]);

  return { ...seen, isReading, isBusy, after };
}
