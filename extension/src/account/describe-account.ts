import type { AccountCoverage } from "../api/types";
import { formatDay, formatMoment } from "../format/time";

export const describeChecked = ({ through, checkedAt }: AccountCoverage) =>
  `Through ${formatDay(through)}${checkedAt ? ` · Checked ${formatMoment(checkedAt)}` : ""}`;
