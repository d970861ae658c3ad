import { inExtension } from "../api/credentials";
import { inPanel } from "../app/route";
import { service } from "../app/service";
import { DownloadsStep, DownloadsStepInPanel } from "./downloads-step";
import { GetExtension } from "./get-extension";
import { KeptPasswords } from "./kept-passwords";
import { OwnerSettings } from "./owner-settings";
import { PairedBrowsers } from "./paired-browsers";
import { ChangeAddress } from "./service-down";
import { Step } from "./step";
import { TokenStep } from "./token-step";
import "./setup.css";

export function Setup() {
  if (service.value.state !== "up") {
    return null;
  }
  const { address, connection } = service.value;
  return (
    <div class="reading-width stack">
      <h1>{connection.state === "no_token" ? "Welcome to Tiffin" : "Set-up"}</h1>
      <p class="soft">Set it up once. After that, a month is two steps: drop your statements, and press Import.</p>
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
        {inExtension && (inPanel ? <DownloadsStepInPanel /> : <DownloadsStep />)}
      </ol>
      {connection.state !== "no_token" && <OwnerSettings />}
      <KeptPasswords />
    </div>
  );
}
