import { createServer, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { listen } from "./listen";

const owner = { account_id: 1, budget_name: "Household", primary_currency: "usd" };

/**
 * A stand-in for Lunch Money's API, for what the demo cannot show: a budget that starts empty, a token that stops
 * working, and an outage. It keeps the accounts and categories that are created, and takes no transactions.
 */
export async function startBareBudget() {
  const lists: Record<string, object[]> = {};
  const state = { token: "a-token-for-the-tests", isDown: false };

  async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
    if (state.isDown || request.headers.authorization !== `Bearer ${state.token}`) {
      return [state.isDown ? 503 : 401, {}];
    }
    const name = request.url?.match(/\w+/)?.[0] ?? "";
    const list = lists[name] ?? [];
    if (request.method === "POST") {
      const created = { id: list.length + 1, ...((await json(request)) as object) };
      lists[name] = [...list, created];
      return [201, created];
    }
    return [200, name === "me" ? owner : { [name]: list, has_more: false }];
  }

  const server = createServer(async (request, reply) => {
    const [status, body] = await answer(request);
    reply.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
  });
  const url = `http://127.0.0.1:${await listen(server)}`;
  return { url, state, lists, stop: () => server.close().closeAllConnections() };
}
