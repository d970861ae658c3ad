import { importLink, path } from "../app/route";
import { Notice } from "../ui/notice";
import { forgetUploads, isUploading, uploads } from "./upload";
import "./uploads.css";

/** What became of each dropped file: on its way, refused, or one of several to go through. */
export function Uploads() {
  const accepted = uploads.value.flatMap((each) => each.accepted ?? []);
  const isOpen = (id: string) => importLink(id) === `#${path.value}`;
  const uploading = uploads.value.find(isUploading);

  return (
    <>
      {uploads.value.map(
        (each) =>
          each.failure && (
            <Notice
              key={each.file}
              tone="bad"
              action={
                <button type="button" class="small" onClick={() => forgetUploads((other) => other === each)}>
                  Dismiss
                </button>
              }
            >
              <strong>{each.file.name}</strong> was not uploaded. {each.failure.message}
            </Notice>
          ),
      )}
      {uploading && <Notice tone="plain">Uploading {uploading.file.name}…</Notice>}
      {accepted.length > 1 && accepted.some(({ id }) => isOpen(id)) && (
        <nav class="file-tabs cluster" aria-label="Files dropped together">
          {accepted.map(({ id, fileName }) => (
            <a key={id} class="clip" href={importLink(id)} aria-current={isOpen(id) ? "page" : undefined}>
              {fileName}
            </a>
          ))}
        </nav>
      )}
    </>
  );
}
