import "../ui/base.css";
import { render } from "preact";
import { signInByLink } from "../setup/sign-in-link";
import { keepFocus } from "../ui/keep-focus";
import { App } from "./app";
import { closePanelOnEscape } from "./panel-controls";
import { followLinks, inPanel } from "./route";
import { checkService, service } from "./service";

async function start() {
  await signInByLink();
  await checkService();
}

followLinks();
keepFocus();
if (inPanel) {
  closePanelOnEscape();
}
addEventListener("hashchange", () => location.hash.startsWith("#code=") && start());
// The user may have paired in another tab meanwhile.
addEventListener("focus", () => service.value.state === "unpaired" && checkService());

render(<App />, document.body);
start();
