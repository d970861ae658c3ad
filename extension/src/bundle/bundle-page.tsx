import { useLayoutEffect } from "preact/hooks";
import { useBudget } from "../app/use-budget";
import { Largest } from "../review/largest";
import { isPreview } from "../review/review-context";
import { TransferCategoryNotice } from "../review/transfer-offer";
import { Empty } from "../ui/empty";
import { Reconnecting, Trouble } from "../ui/notice";
import { Skeleton } from "../ui/skeleton";
import { bundleToJoin } from "../upload/upload";
import { withStatus } from "./bundle-state";
import { BundleSummary } from "./bundle-summary";
import { FileLegend, FileLine, hasFigures } from "./file-line";
import { inDisplayOrder } from "./file-order";
import { useBundle } from "./use-bundle";
import { useFindings } from "./use-findings";
import "./bundle.css";

export function BundlePage({ name }: { name: string }) {
  const { bundle, quota, uploading, failure, isReading, isBusy, after } = useBundle(name);
  const imports = bundle?.imports;
  const findings = useFindings(imports ?? [], isBusy);
  // An answer may have created an account.
  const destinations = imports?.flatMap(({ accounts }) => accounts.map(({ account }) => account));
  const budget = useBudget([[...new Set(destinations)].join()]);

  const isUnderReview = imports?.some(isPreview);
  useLayoutEffect(() => {
    bundleToJoin.value = isUnderReview ? name : undefined;
    return () => {
      bundleToJoin.value = undefined;
    };
  }, [name, isUnderReview]);

  const reconnecting = failure && <Reconnecting failure={failure} />;
  if (!bundle || !imports) {
    return reconnecting ?? <p class="loading">Opening the files…</p>;
  }
  if (imports.length === 0 && !isReading) {
    return (
      <Empty icon="file" title="These files are no longer here" wholePage>
        <a href="#/">Back to your accounts</a>
      </Empty>
    );
  }

  const looseTransfers = withStatus(imports, "ready").reduce(
    (rows, { id }) => rows + (findings.value?.get(id)?.transfersWithoutCategory ?? 0),
    0,
  );
  return (
    <>
      {reconnecting ?? <Trouble of={findings.failure ? findings : budget} />}
      <BundleSummary {...{ name, bundle, quota, isReading, after }} findings={findings.value} />
      <TransferCategoryNotice count={looseTransfers} after={(change) => after(change).then(findings.reload)} />
      <div class="card">
        <FileLegend withFigures={imports.some(hasFigures)} />
        <ul aria-label="Files">
          {inDisplayOrder(imports).map((item) => (
            <FileLine
              key={item.id}
              item={item}
              findings={findings.value?.get(item.id)}
              accounts={budget.accounts}
              after={after}
            />
          ))}
          {uploading.map((fileName) => (
            <li key={fileName} class="table-line file-line">
              <div class="file">
                <h2 class="clip">{fileName}</h2>
                <small>Uploading…</small>
              </div>
              <Skeleton width="9rem" />
            </li>
          ))}
        </ul>
      </div>
      <Largest
        of={[...(findings.value?.values() ?? [])].flatMap(({ largest }) => largest)}
        categories={budget.categories}
        after={(change) => after(change).then(findings.reload)}
      />
    </>
  );
}
