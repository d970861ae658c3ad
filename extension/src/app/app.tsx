import { AccountPage } from "../account/account-page";
import { BundlePage } from "../bundle/bundle-page";
import { Home } from "../home/home";
import { EarlierRows } from "../lists/earlier-rows";
import { History } from "../lists/history";
import { Memory } from "../lists/memory";
import { ReviewPage } from "../review/review-page";
import { PairScreen } from "../setup/pair-screen";
import { ServiceDown } from "../setup/service-down";
import { Setup } from "../setup/setup";
import { DropAnywhere } from "../upload/drop-anywhere";
import { Uploads } from "../upload/uploads";
import { ConnectionTrouble } from "./connection-trouble";
import { Header } from "./header";
import { openBundle, path } from "./route";
import { SandboxBanner } from "./sandbox-banner";
import { connection, service } from "./service";
import "./app.css";

function Page() {
  const importId = /^\/imports\/([\w-]+)$/.exec(path.value)?.[1];
  const account = /^\/accounts\/(\w+:\d+)$/.exec(path.value)?.[1];
  if (path.value === "/setup" || connection.value?.state === "no_token") {
    return <Setup />;
  }
  if (openBundle.value) {
    return <BundlePage key={openBundle.value} name={openBundle.value} />;
  }
  if (account) {
    return <AccountPage key={account} account={account} />;
  }
  if (importId) {
    return <ReviewPage key={importId} id={importId} />;
  }
  return { "/history": <History />, "/rules": <Memory /> }[path.value] ?? <Home />;
}

function Screen() {
  const current = service.value;
  switch (current.state) {
    case "checking":
      return <p class="loading">Looking for Tiffin…</p>;
    case "unpaired":
      return <PairScreen {...current} />;
    case "down":
      return <ServiceDown {...current} />;
    case "up":
      return (
        <>
          <ConnectionTrouble />
          <Uploads />
          <EarlierRows />
          <Page />
          <DropAnywhere />
        </>
      );
  }
}

export function App() {
  return (
    <>
      <SandboxBanner />
      <Header />
      <main class="page stack" tabIndex={-1}>
        <Screen />
      </main>
    </>
  );
}
