import { useState } from "preact/hooks";
import { navigate } from "../app/route";
import { DeleteImport } from "../lists/delete-import";
import { Icon } from "../ui/icon";
import { Destination } from "./accounts";
import { LayoutDialog } from "./layout-dialog";
import { isPreview, useReview } from "./review-context";
import "./heading.css";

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
        <p class="understood soft">
          <span>{layout.summary}</span>{" "}
          {layout.provedByBalance && (
            <span class="pill good">
              <Icon name="check" />
              Proved by the running balance
            </span>
          )}{" "}
          {layout.remembered && <span class="pill plain">Read as last time</span>}{" "}
          {(isPreview(item) || item.status === "failed") && (
            <button type="button" class="link" onClick={() => setRemapping(true)}>
              Change how it is read
            </button>
          )}
        </p>
      )}
      {layout && remapping && <LayoutDialog layout={layout} onClose={() => setRemapping(false)} />}
    </div>
  );
}
