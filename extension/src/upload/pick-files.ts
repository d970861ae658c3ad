import { upload } from "./upload";

// No `accept` list: the service judges a file by its content, and banks invent endings.
const picker = Object.assign(document.createElement("input"), { type: "file", multiple: true });

picker.addEventListener("change", () => {
  upload([...(picker.files ?? [])]);
  // Otherwise picking the same file again would be no change.
  picker.value = "";
});

/** Opens the browser's file picker, and uploads what is chosen. */
export const pickFiles = () => picker.click();
