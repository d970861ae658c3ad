import { createParser } from "eventsource-parser";
import { Failure } from "./failure";
import { at, call } from "./http";
import type { Import, Quota } from "./types";

type Listener = {
  progress(current: Import): void;
  quota(quota: Quota): void;
  cut(failure: Failure): void;
};

const millisBeforeReconnecting = 2000;

// EventSource cannot send a header, and the key must stay out of URLs.
async function readEvents(id: string, listener: Listener, signal: AbortSignal): Promise<void> {
  const stream = await call((api) => api.GET("/api/v1/imports/{id}/events", { ...at(id), parseAs: "stream", signal }));
  const parser = createParser({
    onEvent({ event, data }) {
      if (!signal.aborted && (event === "progress" || event === "quota")) {
        listener[event](JSON.parse(data));
      }
    },
  });
  await stream.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write: (text) => parser.feed(text) }));
}

/** Follows an import until `signal` aborts, reconnecting whenever the stream is cut. */
export async function followImport(id: string, listener: Listener, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const error = await readEvents(id, listener, signal).catch((error: unknown) => error);
    if (signal.aborted) {
      return;
    }
    const failure = error instanceof Failure ? error : new Failure("The connection to Tiffin was cut.");
    listener.cut(failure);
    if (failure.unpaired || failure.status === 404) {
      return;
    }
    await new Promise((resolve) => setTimeout(resolve, millisBeforeReconnecting));
  }
}
