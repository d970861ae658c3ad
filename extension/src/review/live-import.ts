import { batch, signal } from "@preact/signals";
import { followImport } from "../api/events";
import type { Failure } from "../api/failure";
import { changeImport } from "../api/imports";
import type { Import, Quota } from "../api/types";
import type { Change } from "./change";

/**
 * An import as the service's event stream reports it. Replies to our own changes are not used: one could arrive after a
 * newer event, and leave the page out of date.
 */
export class LiveImport {
  readonly current = signal<Import | undefined>(undefined);
  readonly quota = signal<Quota | undefined>(undefined);
  /** Why the stream is down, while it is. */
  readonly failure = signal<Failure | undefined>(undefined);
  /** Goes up whenever the rows may have been changed or planned again. */
  readonly revision = signal(0);

  /** How many of the user's changes are on their way. A commit must not overtake one. */
  readonly pending = signal(0);

  #stream?: AbortController;

  constructor(readonly id: string) {}

  /** Reopens the stream, and resolves at its first event. */
  watch(): Promise<void> {
    this.stop();
    this.#stream = new AbortController();
    const { signal } = this.#stream;
    let isFirst = true;

    return new Promise((resolve) => {
      signal.addEventListener("abort", () => resolve());
      const progress = (next: Import) => {
        this.#show(next, isFirst || next.status !== this.current.value?.status);
        isFirst = false;
        resolve();
      };
      const quota = (next: Quota) => {
        this.quota.value = next;
      };
      const cut = (failure: Failure) => {
        this.failure.value = failure;
        isFirst = true;
        resolve();
      };
      followImport(this.id, { progress, quota, cut }, signal);
    });
  }

  stop(): void {
    this.#stream?.abort();
    this.#stream = undefined;
  }

  /** Waits for a change, and then until the page shows it. */
  async after<Reply>(change: Promise<Reply>): Promise<Reply> {
    this.pending.value++;
    try {
      return await change;
    } finally {
      if (this.#stream) {
        await this.watch();
      }
      this.pending.value--;
    }
  }

  /** Resolves once no change is on its way. */
  settled(): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.pending.subscribe((count) => count === 0 && queueMicrotask(() => resolve(stop())));
    });
  }

  readonly change: Change = (change) => this.after(changeImport(this.id, change));

  #show(next: Import, isRevised: boolean): void {
    // A preview that is being planned again has no rows for a moment. The old ones stay, so that the page does not move.
    const counts = next.status === "reading" ? this.current.value?.counts : undefined;
    batch(() => {
      this.current.value = counts ? { ...next, counts } : next;
      this.failure.value = undefined;
      this.revision.value += Number(isRevised && !counts);
    });
  }
}
