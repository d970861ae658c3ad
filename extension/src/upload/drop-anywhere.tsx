import { useState } from "preact/hooks";
import { Carrier } from "../ui/carrier";
import { useWindowEvent } from "../ui/use-window-event";
import { upload } from "./upload";
import "./drop.css";

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");

export function DropAnywhere() {
  // Each element that a drag crosses fires an enter and a leave of its own.
  const [depth, setDepth] = useState(0);
  useWindowEvent("dragenter", (event) => carriesFiles(event) && setDepth((now) => now + 1));
  useWindowEvent("dragleave", (event) => carriesFiles(event) && setDepth((now) => Math.max(0, now - 1)));
  useWindowEvent("dragover", (event) => carriesFiles(event) && event.preventDefault());
  useWindowEvent("drop", (event) => {
    setDepth(0);
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      upload([...event.dataTransfer.files]);
    }
  });

  return depth > 0 ? (
    <div class="drop-zone dropping">
      <Carrier />
      <h2>Let go to read it</h2>
    </div>
  ) : null;
}
