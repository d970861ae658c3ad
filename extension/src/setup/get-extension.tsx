import { Icon } from "../ui/icon";

function Download({ file, children }: { file: string; children: string }) {
  return (
    <div class="cluster">
      <a class="button" href={`/extension/${file}`} download>
        <Icon name="download" />
        {children}
      </a>
    </div>
  );
}

export function GetExtension() {
  return (
    <>
      <p class="soft">
        It puts an Import statement button on Lunch Money's own page, and can catch your bank's downloads. This page
        works without it.
      </p>
      <div class="columns">
        <div class="stack tight">
          <Download file="tiffin-chrome.zip">For Chrome</Download>
          <small>
            Unzip it. At <code>chrome://extensions</code> turn on Developer mode, choose Load unpacked and pick the
            folder.
          </small>
        </div>
        <div class="stack tight">
          <Download file="tiffin-firefox.zip">For Firefox</Download>
          <small>
            At <code>about:debugging</code> choose This Firefox, then Load Temporary Add-on, and pick the zip.
          </small>
        </div>
      </div>
    </>
  );
}
