import { createServer, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { listen, stop } from "./listen";

const owner = { account_id: 1, budget_name: "Household", primary_currency: "usd" };

type Answer = [status: number, body: object];
type Insert = { transactions: { payee: string }[] };

export const refusedPayee = "Locksmith";

function insert({ transactions }: Insert): Answer {
  return transactions.some(({ payee }) => payee === refusedPayee)
    ? [400, { message: "Invalid request", errors: [{ errMsg: "This payee is not allowed." }] }]
    : [201, { transactions: transactions.map((sent, index) => ({ ...sent, id: index + 1 })) }];
}

/**
 * A stand-in for Lunch Money's API, for what the demo cannot show: a budget that starts empty, a token that stops
 * working, a refused row and an outage. It keeps the accounts and categories that are created, but no transactions.
 */
export async function startBareBudget() {
  const lists: Record<string, object[]> = {};
  const state = { token: "a-token-for-the-tests", isDown: false };

  async function answer(request: IncomingMessage): Promise<Answer> {
    if (state.isDown || request.headers.authorization !== `Bearer ${state.token}`) {
      return [state.isDown ? 503 : 401, {}];
    }
    const name = request.url?.match(/\w+/)?.[0] ?? "";
    const list = lists[name] ?? [];
    if (request.method === "POST" && name === "transactions") {
      return insert((await json(request)) as Insert);
    }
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
  return { url, state, lists, stop: () => stop(server) };
}
