import { useEffect } from "preact/hooks";
import { Notice } from "../ui/notice";
import { useNow } from "../ui/use-now";
import { path } from "./route";
import { checkService, connection } from "./service";

function Outage() {
  useEffect(() => void checkService(), [useNow(3000)]);
  return (
    <Notice tone="attention">
      Tiffin cannot reach Lunch Money just now. It keeps trying, and imports go on by themselves.
    </Notice>
  );
}

export function ConnectionTrouble() {
  const state = connection.value?.state;
  if (state === "refused" && path.value !== "/setup") {
    const replace = (
      <a class="button small" href="#/setup">
        Replace the token
      </a>
    );
    return (
      <Notice tone="bad" action={replace}>
        Lunch Money refused the access token. Imports wait until there is a new one; nothing is lost.
      </Notice>
    );
  }
  return state === "unreachable" ? <Outage /> : null;
}
