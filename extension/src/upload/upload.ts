import { signal } from "@preact/signals";
import { Failure } from "../api/failure";
import { uploadStatement } from "../api/imports";
import type { Import } from "../api/types";
import { bundleLink, importLink, navigate, path } from "../app/route";
import { connection } from "../app/service";
import { tellWorker } from "../background/messages";

export type Upload = { file: File; bundle?: string; failure?: Failure };

const maxBytes = 50 * 1024 * 1024;

/** The files that are on their way, and those of the last drop that were refused. */
export const uploads = signal<Upload[]>([]);

/** The bundle on the screen, for as long as it is under review. */
export const bundleToJoin = signal<string | undefined>(undefined);

export const isUploading = ({ failure }: Upload) => !failure;

export function forgetUpload(upload: Upload): void {
  uploads.value = uploads.value.filter((each) => each !== upload);
}

async function send({ file, bundle }: Upload): Promise<Import> {
  if (connection.value?.state === "no_token") {
    throw new Failure("Connect your budget first, below. Then drop the file again.");
  }
  // Checked here because the service refuses it by closing the connection, which a browser reports as no reply.
  if (file.size > maxBytes) {
    throw new Failure("A statement may have 50 MB. Export a shorter period, or split the file.");
  }
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Failure("The browser cannot read it. If it is a folder, drop the files inside it.");
  }
  if (file.size === 0) {
    throw new Failure("The file is empty. Download the statement from your bank again.");
  }
  const accepted = await uploadStatement(file, bundle);
  await tellWorker({ uploaded: { fileName: file.name, importId: accepted.id } });
  return accepted;
}

// Not randomUUID, which a page on plain HTTP does not have.
const newBundleName = () => [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");

/**
 * Several files make a bundle, and files that are dropped on a bundle join it.
 * Opens what was uploaded, unless the user has gone elsewhere meanwhile.
 */
export async function upload(files: File[]): Promise<void> {
  const droppedOn = path.value;
  const bundle = bundleToJoin.value ?? (files.length > 1 ? newBundleName() : undefined);
  const dropped = files.map((file) => ({ file, bundle }));
  uploads.value = [...uploads.value.filter(isUploading), ...dropped];

  for (const each of dropped) {
    try {
      const accepted = await send(each);
      if (path.value === droppedOn) {
        navigate(accepted.bundle ? bundleLink(accepted.bundle) : importLink(accepted.id));
      }
    } catch (error) {
      uploads.value = [...uploads.value, { ...each, failure: Failure.from(error) }];
    }
    forgetUpload(each);
  }
}
