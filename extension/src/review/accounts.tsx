import { useState } from "preact/hooks";
import { changeImport } from "../api/imports";
import { counted } from "../format/words";
import { isOpen } from "../moving/move";
import { Dialog } from "../ui/dialog";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { AccountSelect } from "./account-select";
import { isPreview, useReview } from "./review-context";
import "./mapping.css";

function AccountList() {
  const { item, accounts } = useReview();
  return (
    <ul class="lines mapping">
      {item.accounts.map((each) => {
        const suggested = isOpen(each) && accounts.find(({ id }) => id === each.suggestion);
        return (
          <li key={each.name}>
            <div>
              <h3>{each.name || item.fileName}</h3>
              <small>
                {counted(each.rows, "row")}
                {suggested && ` · probably ${suggested.name}`}
              </small>
            </div>
            <AccountSelect of={each} />
          </li>
        );
      })}
    </ul>
  );
}

/** The open question of where the rows go. */
export function AccountsCard() {
  const { item, live, accounts } = useReview();
  const action = useAction();
  if (!isPreview(item) || !item.accounts.some(isOpen)) {
    return null;
  }

  const suggested = item.accounts.filter(isOpen).flatMap(({ name, suggestion }) => {
    const account = accounts.find(({ id }) => id === suggestion);
    return account ? [{ name, account }] : [];
  });
  const mapping = Object.fromEntries(suggested.map(({ name, account }) => [name, account.id]));
  const remark = [...new Set(item.accounts.filter(isOpen).flatMap(({ reason }) => reason ?? []))].join(" ");
  const accept = () => action.run(() => live.after(changeImport(item.id, { accounts: mapping })));
  return (
    <section class="card attention stack tight">
      <div class="cluster apart">
        <h2>{item.accounts.length > 1 ? "Where does each account go?" : "Which account is this?"}</h2>
        {suggested.length > 0 && (
          <button type="button" class="primary" onClick={accept}>
            Use{" "}
            {item.accounts.length === 1 ? suggested[0]?.account.name : `the ${counted(suggested.length, "suggestion")}`}
          </button>
        )}
      </div>
      {remark && <p class="soft">{remark}</p>}
      <Trouble of={action} />
      <AccountList />
    </section>
  );
}

/** Where the rows go, once that is settled. */
export function Destination() {
  const { item } = useReview();
  const [open, setOpen] = useState(false);
  const [first, ...others] = item.accounts;
  const used = item.accounts.filter(({ skipped }) => !skipped).length;
  if (!first || item.accounts.some(isOpen)) {
    return null;
  }

  const summary = others.length > 0 ? counted(used, "account") : first.accountName;
  return (
    <div class="choice destination">
      <span class="soft">Into</span>
      {!isPreview(item) && <strong>{summary}</strong>}
      {isPreview(item) && others.length === 0 && <AccountSelect of={first} />}
      {isPreview(item) && others.length > 0 && (
        <button type="button" onClick={() => setOpen(true)}>
          {summary}
        </button>
      )}
      {open && (
        <Dialog title="Where each account goes" wide onClose={() => setOpen(false)}>
          <AccountList />
        </Dialog>
      )}
    </div>
  );
}
