import { Skeleton } from "../ui/skeleton";

/** As tall as a line of a list. */
export const LoadingLine = () => (
  <li>
    <div>
      <Skeleton width="14rem" />
      <br />
      <Skeleton width="9rem" />
    </div>
  </li>
);
