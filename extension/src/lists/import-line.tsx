import type { ComponentChildren } from "preact";
import type { Import } from "../api/types";
import { importLink } from "../app/route";
import { describeState, isRunning } from "../format/import-state";
import { formatMoney } from "../format/money";
import { formatDays, formatMoment } from "../format/time";
import { counted } from "../format/words";
import { ImportProgress } from "../ui/import-progress";
import "./import-line.css";

type Props = { item: Import; inNewTab?: boolean; children?: ComponentChildren };

export function ImportLine({ item, inNewTab, children }: Props) {
  const { text, tone } = describeState(item);
  const { accounts, createdAt, progress } = item;
  const into = accounts.length > 1 ? counted(accounts.length, "account") : accounts[0]?.accountName;
  const [first] = accounts;
  const period = accounts.length === 1 && first?.from && first.to && formatDays(first.from, first.to);
  const balance = item.balances.length === 1 && item.balances[0];
  const link = importLink(item.id);
  return (
    <li>
      <div class="import-line">
        <a class="clip" href={inNewTab ? `index.html${link}` : link} target={inNewTab ? "_blank" : undefined}>
          {item.fileName}
        </a>
        <span class={`pill ${tone}`}>{text}</span>
        {progress && isRunning(item) ? (
          <ImportProgress progress={progress} />
        ) : (
          <small>
            {[
              into,
              period,
              balance && `Balance ${formatMoney(balance.amount, balance.currency)}`,
              `Added ${formatMoment(createdAt)}`,
            ]
              .filter(Boolean)
              .join(" · ")}
          </small>
        )}
      </div>
      {children}
    </li>
  );
}
