import { useState } from "preact/hooks";
import { navigate } from "../app/route";
import { DeleteImport } from "../lists/delete-import";
import { Icon } from "../ui/icon";
import { Destination } from "./accounts";
import { FileLabels } from "./file-labels";
import { LayoutDialog } from "./layout-dialog";
import { isPreview, useReview } from "./review-context";
import { SkippedLines } from "./skipped-lines";
import "./heading.css";

// The badge says this.
const proofSentence = / The running balance proves every amount\.$/;

export function Heading() {
  const { item } = useReview();
  const { layout } = item;
  const [remapping, setRemapping] = useState(false);
  return (
    <div class="review-heading">
      <h1>{item.fileName}</h1>
      <div class="tools">
        <Destination />
        <DeleteImport item={item} onDeleted={() => navigate("#/")} />
      </div>
      {layout && (
        <div class="understood">
          <p class="soft">{layout.summary.replace(proofSentence, "")}</p>
          {layout.provedByBalance && (
            <span class="pill good">
              <Icon name="check" />
              Proved by the running balance
            </span>
          )}
          {layout.remembered && <span class="pill plain">Read as last time</span>}
          <div class="ways-in">
            {(isPreview(item) || item.status === "failed") && (
              <button type="button" class="link" onClick={() => setRemapping(true)}>
                Change how it is read
              </button>
            )}
            <FileLabels />
            <SkippedLines />
          </div>
        </div>
      )}
      {layout && remapping && <LayoutDialog layout={layout} onClose={() => setRemapping(false)} />}
    </div>
  );
}
