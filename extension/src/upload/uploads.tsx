import { openBundle } from "../app/route";
import { Notice } from "../ui/notice";
import { forgetUpload, isUploading, type Upload, uploads } from "./upload";

function Refused({ upload }: { upload: Upload }) {
  const dismiss = (
    <button type="button" class="small" onClick={() => forgetUpload(upload)}>
      Dismiss
    </button>
  );
  return (
    <Notice tone="bad" action={dismiss}>
      <strong>{upload.file.name}</strong> was not uploaded. {upload.failure?.message}
    </Notice>
  );
}

/** The dropped files that are refused, or still on their way. A bundle's page shows its own. */
export function Uploads() {
  const uploading = uploads.value.find(isUploading);
  return (
    <>
      {uploads.value.map((each) => each.failure && <Refused key={each.file} upload={each} />)}
      {uploading && uploading.bundle !== openBundle.value && (
        <Notice tone="plain">Uploading {uploading.file.name}…</Notice>
      )}
    </>
  );
}
