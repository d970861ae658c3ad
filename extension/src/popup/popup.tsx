import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { Brand } from "../app/brand";
import { SandboxBanner } from "../app/sandbox-banner";
import { checkService, connection, service } from "../app/service";
import { listOffers } from "../downloads/offers";
import { useLoaded } from "../ui/use-loaded";
import { useNow } from "../ui/use-now";
import { Activity } from "./activity";
import { DownloadOffers } from "./download-offers";
import "./popup.css";

type StepProps = { title: string; action: string; to?: string; children: ComponentChildren };

// Firefox closes a popup when a file picker or a permission prompt opens, so every step opens a tab.
function OpenTab({ to = "/", children }: { to?: string; children: string }) {
  return (
    <a class="button primary" href={`index.html#${to}`} target="_blank" rel="noopener">
      {children}
    </a>
  );
}

function NextStep({ title, action, to, children }: StepProps) {
  return (
    <>
      <div class="stack tight">
        <h2>{title}</h2>
        <p class="soft">{children}</p>
      </div>
      <OpenTab to={to}>{action}</OpenTab>
    </>
  );
}

function Connected() {
  const { value: offers = [], reload } = useLoaded(listOffers, [useNow(1500)]);
  return offers.length > 0 ? (
    <>
      <DownloadOffers offers={offers} onChange={reload} />
      <Activity importsShown={2} />
    </>
  ) : (
    <>
      <Activity importsShown={4} />
      <OpenTab>Import statements</OpenTab>
    </>
  );
}

function Content() {
  const current = service.value;
  useEffect(() => void checkService(), [useNow(2000)]);
  if (current.state === "checking") {
    return <p class="soft">Looking for Tiffin…</p>;
  }
  if (current.state === "unpaired") {
    return (
      <NextStep
        title={current.revoked ? "This browser's key was revoked" : "Not paired yet"}
        action="Pair this browser"
      >
        A one-time code from your Tiffin service gives this browser a key of its own.
      </NextStep>
    );
  }
  if (current.state === "down") {
    return (
      <NextStep title="Tiffin is not answering" action="Check the address">
        Start the service at {current.address}. Unfinished imports then go on where they stopped.
      </NextStep>
    );
  }
  if (current.connection.state === "no_token" || current.connection.state === "refused") {
    const title = current.connection.state === "refused" ? "The token was refused" : "Connect your budget";
    return (
      <NextStep title={title} action="Paste a token" to="/setup">
        Tiffin needs a working Lunch Money access token before it can import.
      </NextStep>
    );
  }
  return <Connected />;
}

export function Popup() {
  return (
    <div class="popup">
      <SandboxBanner />
      <main class="stack">
        <div class="masthead">
          <h1>
            <Brand />
          </h1>
          <small class="clip">{connection.value?.budgetName}</small>
        </div>
        <Content />
      </main>
    </div>
  );
}
