import type { Counts } from "../api/types";
import { formatCount } from "../format/words";
import { statuses } from "../rows/statuses";

export function StatusCounts({ counts }: { counts: Counts }) {
  const present = Object.entries(statuses).filter(([, { count }]) => counts[count] > 0);
  return (
    <div class="status-counts stack tight">
      <div class="shares" aria-hidden="true">
        {present.map(([status, { count, tone }]) => (
          <span key={status} class={tone} style={{ flexGrow: counts[count] }} />
        ))}
      </div>
      <ul aria-label="Rows by status">
        {present.map(([status, { count, name, tone }]) => (
          <li key={status} class={tone}>
            <strong>{formatCount(counts[count])}</strong> {name.toLowerCase()}
          </li>
        ))}
      </ul>
    </div>
  );
}
