import { forgetLabel, forgetLayout, listLabels, listLayouts } from "../api/memory";
import { formatMoment } from "../format/time";
import { useLoaded } from "../ui/use-loaded";
import { RemovableList } from "./removable-list";
import { Rules } from "./rules";

function LabelMappings() {
  return (
    <section class="stack tight">
      <h2>Label mappings</h2>
      <RemovableList
        items={useLoaded(listLabels)}
        empty="None yet. When a file has categories of its own, what you map them to is kept here."
        describe={({ label, categoryName }) => ({
          title: label,
          detail: categoryName ? `Goes to ${categoryName}` : "Ignored",
        })}
        removal={{
          question: "Forget this mapping?",
          consequence: "The next file with this label gets a fresh suggestion.",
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
      <h2>Layouts</h2>
      <RemovableList
        items={useLoaded(listLayouts)}
        empty="None yet. Once you import a file, Tiffin remembers how to read that bank and where it goes."
        describe={({ header, summary, accountName, usedAt }) => ({
          title: `${accountName ?? "Several accounts"}, last used ${formatMoment(usedAt)}`,
          detail: header.filter(Boolean).join(" · ") || summary,
        })}
        removal={{
          question: "Forget this layout?",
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
