import { signal } from "@preact/signals";
import { Failure } from "../api/failure";
import { uploadStatement } from "../api/imports";
import type { Import } from "../api/types";
import { importLink, navigate, path } from "../app/route";
import { noteUploaded } from "../downloads/offers";
import { canCatchDownloads } from "../downloads/permission";

export type Upload = { file: File; accepted?: Import; failure?: Failure };

const maxBytes = 50 * 1024 * 1024;

/** The files that were last dropped together. */
export const uploads = signal<Upload[]>([]);

async function outcomeOf(file: File): Promise<Upload> {
  // The service refuses it too, but by hanging up, and a browser reports that as no answer at all.
  if (file.size > maxBytes) {
    return { file, failure: new Failure("A statement may have 50 MB. Export a shorter period, or split the file.") };
  }
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    return { file, failure: new Failure("The browser cannot read it. If it is a folder, drop the files inside it.") };
  }
  if (file.size === 0) {
    return { file, failure: new Failure("The file is empty. Download the statement from your bank again.") };
  }
  return uploadStatement(file).then(
    (accepted) => ({ file, accepted }),
    (error) => ({ file, failure: Failure.from(error) }),
  );
}

/** Uploads in the order given, and opens the first file that is accepted, unless the user has gone elsewhere. */
export async function upload(files: File[]): Promise<void> {
  uploads.value = [...uploads.value.filter(isUploading), ...files.map((file) => ({ file }))];
  const droppedOn = path.value;
  let opened = false;
  for (const file of files) {
    const outcome = await outcomeOf(file);
    uploads.value = uploads.value.map((each) => (each.file === file ? outcome : each));
    if (outcome.accepted && canCatchDownloads) {
      await noteUploaded(file.name);
    }
    if (outcome.accepted && !opened && path.value === droppedOn) {
      opened = true;
      navigate(importLink(outcome.accepted.id));
    }
  }
}

export const isUploading = ({ accepted, failure }: Upload) => !accepted && !failure;

/** The file after this one, if they were dropped together. */
export function nextUpload(id: string): Import | undefined {
  const accepted = uploads.value.flatMap((each) => each.accepted ?? []);
  const index = accepted.findIndex((each) => each.id === id);
  return index < 0 ? undefined : accepted[index + 1];
}

export function forgetUploads(which: (upload: Upload) => boolean): void {
  uploads.value = uploads.value.filter((each) => !which(each));
}
