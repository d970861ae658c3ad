import type { AccountCoverage } from "../api/types";
import { place, type Scale, shareAt } from "./timeline-scale";
import "./timeline.css";

const monthNames = new Intl.DateTimeFormat(undefined, { month: "short", timeZone: "UTC" });

const percent = (share: number) => `${100 * share}%`;

export function MonthLabels({ scale }: { scale: Scale }) {
  return (
    <div class="month-labels">
      {scale.months.map((month) => (
        <span key={month} style={{ left: percent(shareAt(scale, month)), width: percent(1 / scale.months.length) }}>
          {monthNames.format(month)}
        </span>
      ))}
    </div>
  );
}

/** Hidden from screen readers, since the text beside it says the same. Later stretches are drawn over earlier ones. */
export function Timeline({ of, scale }: { of: AccountCoverage; scale: Scale }) {
  const stretches = { due: of.download, gap: of.gaps, covered: of.periods };
  return (
    <div class="timeline" aria-hidden="true">
      {Object.entries(stretches).flatMap(([kind, periods]) =>
        periods.map((period) => {
          const at = place(scale, period);
          const style = at && { left: percent(at.left), width: percent(at.width) };
          return style && <span key={kind + period.from} class={kind} style={style} />;
        }),
      )}
      {scale.months.slice(1).map((month) => (
        <span key={month} class="month" style={{ left: percent(shareAt(scale, month)) }} />
      ))}
    </div>
  );
}
