import createClient, { type Client } from "openapi-fetch";
import { type Credentials, loadCredentials } from "./credentials";
import { Failure } from "./failure";
import type { paths } from "./schema";

type Answered = { data?: unknown; error?: unknown; response: Response };

/** Fires "refused" when the service no longer knows this browser's key. */
export const keyEvents = new EventTarget();

/** Makes one request, whose path and fields are checked against the API's description. Any failure becomes a `Failure`. */
export async function call<Reply extends Answered>(
  request: (api: Client<paths>) => Promise<Reply>,
  credentials?: Credentials,
): Promise<NonNullable<Reply["data"]>> {
  const { address, key } = credentials ?? (await loadCredentials());
  const headers = key ? { Authorization: `Bearer ${key}` } : {};

  const { data, error, response } = await request(createClient({ baseUrl: address, cache: "no-store", headers })).catch(
    (cause: unknown) => {
      const silent = `Tiffin is not answering at ${address}. Check that it is running, then try again.`;
      throw cause instanceof SyntaxError ? Failure.notTiffin(address) : new Failure(silent);
    },
  );

  if (response.status === 401 && key) {
    keyEvents.dispatchEvent(new Event("refused"));
  }
  if (!response.ok) {
    const detail = (error as { detail?: string } | undefined)?.detail;
    const unexplained = `Tiffin answered with error ${response.status}. Try again; its log says more.`;
    throw detail || key
      ? new Failure(detail ?? unexplained, response.status)
      : Failure.notTiffin(address, response.status);
  }
  return data as NonNullable<Reply["data"]>;
}

/** The parameters of a path that has nothing but an id. */
export const at = <Id>(id: Id) => ({ params: { path: { id } } });
