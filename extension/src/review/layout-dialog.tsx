import { changeImport } from "../api/imports";
import type { Layout } from "../api/types";
import { Dialog } from "../ui/dialog";
import { type Fields, Form } from "../ui/form";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { type Choices, layoutParts, numberParts, roles } from "./layout-choices";
import { useReview } from "./review-context";
import "./mapping.css";

function Options({ choices, current = "" }: { choices: Choices; current?: string }) {
  return (
    <>
      {Object.entries({ ...choices, [current]: choices[current] ?? current }).map(([value, label]) => (
        <option key={value} value={value} selected={value === current}>
          {label}
        </option>
      ))}
    </>
  );
}

/** Only what the user changed is pinned, so the rest is worked out again to fit it. */
function changedAnswers(
  { columns, answers, chosen }: Layout,
  fields: Fields,
  hasFailed: boolean,
): Record<string, string> {
  const entered = [
    ...[...layoutParts, ...numberParts].map(({ id }) => [id, fields(id)] as const),
    ["columns", columns.flatMap((_, index) => fields(`column-${index}`) || []).join(",")] as const,
  ].filter(([, answer]) => answer !== "");
  // A failed import shows the last layout that worked, so what is left as shown goes back to how it was then.
  const asBefore = (id: string, answer: string) => (hasFailed ? [[id, chosen.includes(id) ? answer : ""]] : []);
  return Object.fromEntries(
    entered.flatMap(([id, answer]) => (answer === answers[id] ? asBefore(id, answer) : [[id, answer]])),
  );
}

export function LayoutDialog({ layout, onClose }: { layout: Layout; onClose(): void }) {
  const { item, live } = useReview();
  const reset = useAction();
  const answer = (answers: Record<string, string>) => live.after(changeImport(item.id, answers)).then(onClose);

  const noAnswers = Object.fromEntries(Object.keys(layout.answers).map((id) => [id, ""]));
  return (
    <Dialog title="How this file is read" wide onClose={onClose}>
      <Form
        submit="Read it again"
        onSubmit={(fields) => answer(changedAnswers(layout, fields, item.status === "failed"))}
        onCancel={onClose}
      >
        <ul class="lines mapping vanishing">
          {"columns" in layout.answers &&
            layout.columns.map(({ header, role, samples }, index) => {
              const name = header || `Column ${index + 1}`;
              return (
                <li key={index}>
                  <div>
                    <h3>{name}</h3>
                    <small class="clip">{samples.filter(Boolean).join(" · ") || "Empty"}</small>
                  </div>
                  <select name={`column-${index}`} aria-label={`Role of ${name}`}>
                    <Options choices={roles} current={role} />
                  </select>
                </li>
              );
            })}
        </ul>
        <div class="columns">
          {layoutParts
            .filter(({ id }) => id in layout.answers)
            .map(({ id, name, choices }) => (
              <label key={id} class="field">
                {name}
                <select name={id}>
                  <Options choices={choices} current={layout.answers[id]} />
                </select>
              </label>
            ))}
          {numberParts
            .filter(({ id }) => id in layout.answers)
            .map(({ id, name }) => (
              <label key={id} class="field">
                {name}
                <input name={id} type="number" min="0" defaultValue={layout.answers[id]} />
              </label>
            ))}
        </div>
        <Trouble of={reset} />
        <p>
          <button type="button" class="link" onClick={() => reset.run(() => answer(noAnswers))}>
            Forget my changes, and work it out again
          </button>
        </p>
      </Form>
    </Dialog>
  );
}
