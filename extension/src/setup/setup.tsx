import type { ComponentChildren } from "preact";
import { inExtension } from "../api/credentials";
import { service } from "../app/service";
import { Icon } from "../ui/icon";
import { GetExtension } from "./get-extension";
import { PairedBrowsers } from "./paired-browsers";
import { ChangeAddress } from "./service-down";
import { TokenStep } from "./token-step";
import "./setup.css";

function Step({ title, done, children }: { title: string; done?: boolean; children: ComponentChildren }) {
  return (
    <li class="card step">
      <span class={done ? "step-mark done" : "step-mark"}>{done && <Icon name="check" />}</span>
      <div class="stack">
        <h2>{title}</h2>
        {children}
      </div>
    </li>
  );
}

export function Setup() {
  if (service.value.state !== "up") {
    return null;
  }
  const { address, connection } = service.value;
  return (
    <div class="reading-width stack">
      <h1>{connection.state === "no_token" ? "Welcome to Tiffin" : "Set-up"}</h1>
      <p class="soft">Set it up once. After that a statement takes three gestures: button, drop, Import.</p>
      <ol class="steps stack">
        <Step title="Connect your budget" done={connection.state === "connected"}>
          <TokenStep connection={connection} />
        </Step>
        <Step title="Get the extension" done={inExtension}>
          {inExtension ? (
            <div class="cluster apart">
              <p>It is installed, and talks to Tiffin at {address}.</p>
              <ChangeAddress address={address} />
            </div>
          ) : (
            <GetExtension />
          )}
        </Step>
        <Step title="Pair your browsers" done={inExtension}>
          <PairedBrowsers />
        </Step>
      </ol>
    </div>
  );
}
