import { forgetLabel, forgetLayout, listLabels, listLayouts } from "../api/memory";
import { formatMoment } from "../format/time";
import { Empty } from "../ui/empty";
import { useLoaded } from "../ui/use-loaded";
import { RemovableList } from "./removable-list";
import { Rules } from "./rules";

function LabelMappings() {
  return (
    <section class="stack tight">
      <h2>Categories in your files</h2>
      <RemovableList
        items={useLoaded(listLabels)}
        empty={
          <Empty icon="tag" title="None yet">
            When a file has categories of its own, what you choose for each is kept here.
          </Empty>
        }
        describe={({ label, categoryName }) => ({
          title: label,
          detail: categoryName ? `Goes to ${categoryName}` : "Ignored",
        })}
        removal={{
          question: "Forget this choice?",
          consequence: "The next file with this category gets a fresh suggestion.",
          confirm: "Forget",
        }}
        remove={forgetLabel}
      />
    </section>
  );
}

function Layouts() {
  return (
    <section class="stack tight">
      <h2>Files that Tiffin knows</h2>
      <RemovableList
        items={useLoaded(listLayouts)}
        empty={
          <Empty icon="file" title="None yet">
            Once you import a bank's file, Tiffin remembers how to read it and where it goes.
          </Empty>
        }
        describe={({ header, summary, accountName, usedAt }) => ({
          title: accountName ?? "Several accounts",
          detail: `Last used ${formatMoment(usedAt)} · ${header.filter(Boolean).join(", ") || summary}`,
        })}
        removal={{
          question: "Forget how to read this file?",
          consequence: "The next file like it is worked out afresh, and you may be asked about it again.",
          confirm: "Forget",
        }}
        remove={forgetLayout}
      />
    </section>
  );
}

/** All that Tiffin remembers from one import to the next. */
export function Memory() {
  return (
    <div class="reading-width stack loose">
      <Rules />
      <LabelMappings />
      <Layouts />
    </div>
  );
}
