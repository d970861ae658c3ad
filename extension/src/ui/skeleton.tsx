/** Holds the place of text that is still loading, so that the page neither looks empty nor moves. */
export const Skeleton = ({ width }: { width: string }) => (
  <span class="skeleton" role="img" aria-label="Loading" style={{ width }} />
);
