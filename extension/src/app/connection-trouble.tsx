import { Notice } from "../ui/notice";
import { path } from "./route";
import { checkService, connection } from "./service";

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
  if (state === "unreachable") {
    const check = (
      <button type="button" class="small" onClick={checkService}>
        Check again
      </button>
    );
    return (
      <Notice tone="attention" action={check}>
        Tiffin cannot reach Lunch Money just now. It keeps trying, and imports go on by themselves.
      </Notice>
    );
  }
  return null;
}
