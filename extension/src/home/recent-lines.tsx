import { getBundle } from "../api/bundles";
import type { Import } from "../api/types";
import { bundleLink } from "../app/route";
import { describeBundleState } from "../bundle/bundle-state";
import { isRunning } from "../format/import-state";
import { formatMoment } from "../format/time";
import { counted } from "../format/words";
import { ImportLine } from "../lists/import-line";
import { ImportProgress } from "../ui/import-progress";
import { useLoaded } from "../ui/use-loaded";

function BundleProgress({ name, imports }: { name: string; imports: Import[] }) {
  const progress = useLoaded(() => getBundle(name), [JSON.stringify(imports.map((each) => each.progress))]).value
    ?.progress;
  return progress ? <ImportProgress progress={progress} /> : <small>{counted(imports.length, "file")}</small>;
}

type LineProps = { name: string; createdAt: string; imports: Import[]; inNewTab?: boolean };

function BundleLine({ name, createdAt, imports, inNewTab }: LineProps) {
  const { text, tone } = describeBundleState(imports);
  const page = inNewTab ? "index.html" : "";
  return (
    <li>
      <div class="import-line">
        <a class="clip" href={page + bundleLink(name)} target={inNewTab ? "_blank" : undefined}>
          {imports
            .map(({ fileName }) => fileName)
            .toReversed()
            .join(", ")}
        </a>
        <span class={`pill ${tone}`}>{text}</span>
        {imports.some(isRunning) ? (
          <BundleProgress name={name} imports={imports} />
        ) : (
          <small>
            {counted(imports.length, "file")} · Added {formatMoment(createdAt)}
          </small>
        )}
      </div>
    </li>
  );
}

/** The first of these imports, with one line for all the files of a bundle. */
export function RecentLines({ imports, shown, inNewTab }: { imports: Import[]; shown: number; inNewTab?: boolean }) {
  const filesOf = (name: string) => imports.filter(({ bundle }) => bundle === name);
  const firsts = imports.filter((item) => !item.bundle || filesOf(item.bundle)[0] === item).slice(0, shown);
  return (
    <>
      {firsts.map((item) => {
        const { id, bundle, createdAt } = item;
        return bundle && filesOf(bundle).length > 1 ? (
          <BundleLine key={bundle} name={bundle} createdAt={createdAt} imports={filesOf(bundle)} inNewTab={inNewTab} />
        ) : (
          <ImportLine key={id} item={item} inNewTab={inNewTab} />
        );
      })}
    </>
  );
}
