import { useState } from "preact/hooks";
import { listImports } from "../api/imports";
import { Empty } from "../ui/empty";
import { Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import { useNow } from "../ui/use-now";
import { DeleteImport } from "./delete-import";
import { ImportLine } from "./import-line";
import { LoadingLine } from "./loading-line";

const pageSize = 50;

export function History() {
  const [offset, setOffset] = useState(0);
  const imports = useLoaded(() => listImports(pageSize, offset), [offset, useNow(3000)]);
  return (
    <div class="reading-width stack">
      <h1>History</h1>
      <Trouble of={imports} />
      {imports.value?.length === 0 && (
        <div class="card">
          <Empty icon="file" title={offset > 0 ? "No older imports" : "No imports yet"}>
            <a href="#/">Import a statement</a>
          </Empty>
        </div>
      )}
      {!imports.value && !imports.failure && (
        <ul class="card lines">
          <LoadingLine />
        </ul>
      )}
      {!!imports.value?.length && (
        <ul class="card lines">
          {imports.value.map((item) => (
            <ImportLine key={item.id} item={item}>
              <DeleteImport item={item} onDeleted={imports.reload} />
            </ImportLine>
          ))}
        </ul>
      )}
      <div class="cluster">
        {offset > 0 && (
          <button type="button" onClick={() => setOffset(offset - pageSize)}>
            Newer
          </button>
        )}
        {imports.value?.length === pageSize && (
          <button type="button" onClick={() => setOffset(offset + pageSize)}>
            Older
          </button>
        )}
      </div>
    </div>
  );
}
