import { useState } from "preact/hooks";
import { setToken } from "../api/budget";
import type { Connection } from "../api/types";
import { navigate } from "../app/route";
import { checkService } from "../app/service";
import { type Fields, Form } from "../ui/form";
import { Notice } from "../ui/notice";

function TokenForm({ onDone, onCancel }: { onDone(): void; onCancel?(): void }) {
  async function connect(fields: Fields) {
    await setToken(fields("token"));
    // Stay here, where the budget's name and the next steps are.
    navigate("#/setup");
    await checkService();
    onDone();
  }
  return (
    <Form submit="Connect" onSubmit={connect} onCancel={onCancel}>
      <label class="field">
        Access token
        <input name="token" type="password" required autocomplete="off" />
        <small>
          Make one on{" "}
          <a href="https://my.lunchmoney.app/developers" target="_blank" rel="noreferrer">
            Lunch Money's Developers page
          </a>
          . Tiffin checks it at once, stores it for you alone and never shows it again.
        </small>
      </label>
    </Form>
  );
}

export function TokenStep({ connection }: { connection: Connection }) {
  const { state, budgetName, tokenFromEnvironment, sandbox } = connection;
  const [replacing, setReplacing] = useState(false);
  const stop = () => setReplacing(false);
  const needsToken = state === "no_token" || state === "refused";
  const changeable = !tokenFromEnvironment && !sandbox;

  return (
    <>
      {state === "refused" && <Notice tone="bad">Lunch Money no longer accepts the access token.</Notice>}
      {state === "connected" && (
        <p>
          Connected to <strong>{budgetName}</strong>
          {sandbox && ", a made-up budget that is thrown away when the demo ends"}.
        </p>
      )}
      {tokenFromEnvironment && !sandbox && (
        <p class="soft">
          The token comes from <code>LUNCHMONEY_TOKEN</code>. To use another, change it there and start Tiffin again.
        </p>
      )}
      {changeable && (needsToken || replacing) && <TokenForm onDone={stop} onCancel={replacing ? stop : undefined} />}
      {!needsToken && !replacing && (
        <div class="cluster">
          <a class="button primary" href="#/">
            Import a statement
          </a>
          {changeable && (
            <button type="button" onClick={() => setReplacing(true)}>
              Replace the token
            </button>
          )}
        </div>
      )}
    </>
  );
}
