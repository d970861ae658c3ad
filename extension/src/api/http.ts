import { type Credentials, loadCredentials } from "./credentials";
import { Failure } from "./failure";

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
type Options = { body?: object; signal?: AbortSignal; credentials?: Credentials };

/** Fires "refused" when the service no longer knows this browser's key. */
export const keyEvents = new EventTarget();

export async function send(method: Method, path: string, { body, signal, credentials }: Options = {}) {
  const { address, key } = credentials ?? (await loadCredentials());
  const isJson = body !== undefined && !(body instanceof FormData);
  const reply = await fetch(`${address}/api/v1${path}`, {
    method,
    signal,
    cache: "no-store",
    headers: { ...(key && { Authorization: `Bearer ${key}` }), ...(isJson && { "Content-Type": "application/json" }) },
    body: isJson ? JSON.stringify(body) : body,
  }).catch(() => {
    throw new Failure(`Tiffin is not answering at ${address}. Check that it is running, then try again.`);
  });

  if (reply.status === 401 && key) {
    keyEvents.dispatchEvent(new Event("refused"));
  }
  if (!reply.ok) {
    throw await Failure.of(reply);
  }
  return reply;
}

export async function call<Reply>(method: Method, path: string, body?: object): Promise<Reply> {
  return (await send(method, path, { body })).json();
}

/** Every list comes wrapped in an object with one field. */
export async function list<Item>(path: string, field: string): Promise<Item[]> {
  return (await call<Record<string, Item[]>>("GET", path))[field] ?? [];
}
