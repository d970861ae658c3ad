import { changeImport } from "../api/imports";
import type { Account, FileAccount, Import } from "../api/types";
import { importLink } from "../app/route";
import { describeState } from "../format/import-state";
import { formatDays } from "../format/time";
import { counted, formatCount } from "../format/words";
import { DeleteImport } from "../lists/delete-import";
import { AccountPicker } from "../review/account-picker";
import type { Change } from "../review/change";
import { isPreview } from "../review/review-context";
import { Icon } from "../ui/icon";
import { Trouble } from "../ui/notice";
import { Skeleton } from "../ui/skeleton";
import { useAction } from "../ui/use-action";
import { shortName } from "./file-order";
import { Remarks } from "./remarks";
import type { Findings } from "./use-findings";
import "./file-line.css";

const figureNames = ["New", "Held", "Already there", "Transfers"];

export const hasFigures = ({ counts, status }: Import) => counts.total > 0 && status !== "undone";

export function FileLegend({ withFigures }: { withFigures: boolean }) {
  return (
    <div class="table-line file-line legend" aria-hidden="true">
      <span>Statement</span>
      <span>Account</span>
      <div class="file-figures">{withFigures && figureNames.map((name) => <span key={name}>{name}</span>)}</div>
    </div>
  );
}

function Figures({ item: { id, counts }, findings }: { item: Import; findings?: Findings }) {
  const figures = [counts.new + counts.sent, counts.possibleDuplicate, counts.duplicate, findings?.transfers];
  const text = (figure?: number) => (figure === undefined ? "–" : formatCount(figure));
  return (
    <dl class="file-figures figures">
      {figureNames.map((name, index) => (
        <div key={name} class={figures[index] ? name.toLowerCase() : "none"}>
          <dt>{name}</dt>
          <dd>
            {name === "Held" && counts.possibleDuplicate > 0 ? (
              <a href={importLink(id)} aria-label={`Decide ${counted(counts.possibleDuplicate, "held row")}`}>
                {text(figures[index])}
              </a>
            ) : (
              text(figures[index])
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

type DestinationProps = { item: Import; of: FileAccount; accounts: Account[]; change: Change };

function Destination({ item, of, accounts, change }: DestinationProps) {
  const action = useAction();
  const isOpen = !of.account && !of.skipped;
  const likeliest = isOpen && isPreview(item) && accounts.find(({ id }) => id === of.suggestion);
  return (
    <div class={isOpen ? "destination-of open" : "destination-of"}>
      <div class="cluster">
        {item.accounts.length > 1 && of.name !== of.accountName && (
          <span class="soft cluster">
            {of.name} <Icon name="arrow" />
          </span>
        )}
        {isPreview(item) ? (
          <AccountPicker of={of} accounts={accounts} change={change} canSkip={item.accounts.length > 1} />
        ) : (
          (of.accountName ?? "Left out")
        )}
        {likeliest && (
          <button
            type="button"
            class="small"
            onClick={() => action.run(() => change({ accounts: { [of.name]: likeliest.id } }))}
          >
            Use {likeliest.name}
          </button>
        )}
      </div>
      <small>{of.reason}</small>
      <Trouble of={action} />
    </div>
  );
}

function periodOf({ accounts }: Import): string | undefined {
  const days = accounts.flatMap(({ from, to }) => (from && to ? [from, to] : [])).sort();
  const [first, last] = [days[0], days.at(-1)];
  return first && last && formatDays(first, last);
}

type Props = { item: Import; findings?: Findings; accounts: Account[]; after(change: Promise<unknown>): Promise<void> };

export function FileLine({ item, findings, accounts, after }: Props) {
  const { id, fileName, status } = item;
  const change: Change = (how) => after(changeImport(id, how));
  const state = status === "ready" && item.counts.new > 0 ? { text: "Ready", tone: "plain" } : describeState(item);
  return (
    <li class="table-line file-line">
      <div class="file">
        <h2 class="clip">
          <a href={importLink(id)} title={fileName}>
            {" "}
            {shortName(item)}
          </a>
        </h2>
        <small>{periodOf(item)}</small>
      </div>
      <div class="stack tight">
        {status === "reading" && item.accounts.length === 0 && <Skeleton width="9rem" />}
        {item.accounts.map((each) => (
          <Destination key={each.name} item={item} of={each} accounts={accounts} change={change} />
        ))}
      </div>
      {hasFigures(item) && <Figures item={item} findings={findings} />}
      <div class="state">
        <span class={`pill ${state.tone}`}>{state.text}</span>
        {(isPreview(item) || status === "failed") && (
          <DeleteImport item={item} onDeleted={() => after(Promise.resolve())} />
        )}
      </div>
      <Remarks item={item} findings={findings} change={change} />
    </li>
  );
}
