import { useState } from "preact/hooks";
import { changeSetup, getBackup, getSetup, quit, testNotifications } from "../api/setup";
import type { Setup, SetupChange } from "../api/types";
import { checkService } from "../app/service";
import { ConfirmButton } from "../ui/confirm-button";
import { Form } from "../ui/form";
import { Trouble } from "../ui/notice";
import { saveFile } from "../ui/save-file";
import { useAction } from "../ui/use-action";
import { useLoaded } from "../ui/use-loaded";
import { SelfTest } from "./self-test";

type Props = { setup: Setup; change(change: SetupChange): Promise<unknown> };

function ByVariable({ name }: { name: string }) {
  return (
    <small>
      It is set by <code>{name}</code>, which wins over this page.
    </small>
  );
}

function Notifications({ setup: { notifyHost, notifyFromEnvironment }, change }: Props) {
  const action = useAction();
  const [tested, setTested] = useState(false);
  return (
    <section class="card stack" aria-label="Notifications">
      <h2>Notifications</h2>
      <p class="soft">
        One sentence and a link, whenever Tiffin needs you. It names files, accounts and sums, but no payee.
      </p>
      {notifyHost ? (
        <div class="cluster apart">
          <p role="status">{tested ? `${notifyHost} took the test.` : `They go to ${notifyHost}.`}</p>
          <div class="cluster">
            <button
              type="button"
              aria-busy={action.busy}
              onClick={() => action.run(() => testNotifications().then(() => setTested(true)))}
            >
              Send a test
            </button>
            {!notifyFromEnvironment && (
              <button
                type="button"
                onClick={() => action.run(() => change({ notifyUrl: "" }).then(() => setTested(false)))}
              >
                Stop notifying
              </button>
            )}
          </div>
        </div>
      ) : (
        <Form submit="Notify me there" onSubmit={(fields) => change({ notifyUrl: fields("url") })}>
          <label class="field">
            An ntfy topic, or a Slack or Discord webhook
            <input name="url" type="url" required autocomplete="off" spellcheck={false} />
          </label>
        </Form>
      )}
      {notifyFromEnvironment && <ByVariable name="TIFFIN_NOTIFY_URL" />}
      <Trouble of={action} />
    </section>
  );
}

function WatchedFolder({ setup: { inbox, inboxFromEnvironment }, change }: Props) {
  const action = useAction();
  return (
    <section class="card stack" aria-label="Watched folder">
      <h2>Watched folder</h2>
      <p class="soft">Tiffin imports every statement that you save in this folder, on the computer where it runs.</p>
      {inbox ? (
        <div class="cluster apart">
          <code class="clip">{inbox}</code>
          {!inboxFromEnvironment && (
            <button type="button" onClick={() => action.run(() => change({ inbox: "" }))}>
              Stop watching
            </button>
          )}
        </div>
      ) : (
        <Form submit="Watch it" onSubmit={(fields) => change({ inbox: fields("folder") })}>
          <label class="field">
            A new or empty folder
            <input name="folder" defaultValue="~/Tiffin statements" required spellcheck={false} />
          </label>
        </Form>
      )}
      {inboxFromEnvironment && <ByVariable name="TIFFIN_INBOX" />}
      <Trouble of={action} />
    </section>
  );
}

function Running({ setup: { startsAtLogin }, change }: Props) {
  const action = useAction();
  const backUp = async () => saveFile(await getBackup(), `tiffin-backup-${new Date().toLocaleDateString("sv")}.zip`);
  // The service answers first, and stops a moment later.
  const stop = () => quit().then(() => setTimeout(checkService, 1000));
  return (
    <section class="card stack" aria-label="This Tiffin">
      <h2>This Tiffin</h2>
      {typeof startsAtLogin === "boolean" && (
        <label class="choice">
          <input
            type="checkbox"
            checked={startsAtLogin}
            onChange={() => action.run(() => change({ startsAtLogin: !startsAtLogin }))}
          />
          Start when I log in
        </label>
      )}
      <div class="cluster">
        <button type="button" aria-busy={action.busy} onClick={() => action.run(backUp)}>
          Save a backup
        </button>
        <SelfTest />
        <ConfirmButton
          question="Quit Tiffin?"
          consequence="It stops watching and checking. Unfinished imports go on when you open it again."
          confirm="Quit"
          onConfirm={stop}
        >
          Quit Tiffin
        </ConfirmButton>
      </div>
      <Trouble of={action} />
    </section>
  );
}

/** A browser that was only invited is refused, and is shown none of this. */
export function OwnerSettings() {
  const loaded = useLoaded(getSetup);
  const setup = loaded.value;
  const change = (how: SetupChange) => changeSetup(how).then(loaded.reload);
  if (!setup) {
    return loaded.failure?.status === 403 ? null : <Trouble of={loaded} />;
  }
  return (
    <>
      <Notifications setup={setup} change={change} />
      <WatchedFolder setup={setup} change={change} />
      <Running setup={setup} change={change} />
    </>
  );
}
