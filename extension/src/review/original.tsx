import { useEffect, useMemo, useState } from "preact/hooks";
import { getOriginal, getPdf } from "../api/originals";
import { getRows } from "../api/rows";
import type { Import } from "../api/types";
import { Dialog } from "../ui/dialog";
import { Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import "./original.css";

/** With no line, it is the first row's. */
type Props = { item: Import; line?: number };

async function pageOf({ item, line }: Props): Promise<number> {
  const wanted = line ?? (await getRows(item.id, { offset: 0, limit: 1 })).rows[0]?.line ?? 1;
  return (await getOriginal(item.id, wanted)).page ?? 1;
}

function PdfFrame({ pdf, page }: { pdf: Blob; page: number }) {
  const address = useMemo(() => URL.createObjectURL(pdf), [pdf]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return <iframe class="original-pdf" title={`Page ${page} of the PDF`} src={`${address}#page=${page}&navpanes=0`} />;
}

function PdfDialog({ onClose, ...place }: Props & { onClose(): void }) {
  const loaded = useLoaded(() => Promise.all([getPdf(place.item.id), pageOf(place)]));
  return (
    <Dialog wide title={place.item.fileName} onClose={onClose}>
      <Trouble of={loaded} />
      {loaded.value && <PdfFrame pdf={loaded.value[0]} page={loaded.value[1]} />}
    </Dialog>
  );
}

export function ShowInPdf(place: Props) {
  const [open, setOpen] = useState(false);
  return place.item.format !== "pdf" ? null : (
    <div>
      <button type="button" class="link" onClick={() => setOpen(true)}>
        Show in the PDF
      </button>
      {open && <PdfDialog {...place} onClose={() => setOpen(false)} />}
    </div>
  );
}

function CsvLine({ item, line }: Required<Props>) {
  const original = useLoaded(() => getOriginal(item.id, line), [line]);
  return (
    <div>
      <small>Line {line} of the file</small>
      <code class="original-line">{original.value?.text ?? original.failure?.message ?? "…"}</code>
    </div>
  );
}

/** A row as the bank wrote it. */
export function Original(place: Required<Props>) {
  return place.item.format === "csv" ? <CsvLine {...place} /> : <ShowInPdf {...place} />;
}
