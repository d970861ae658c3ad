export type RowCommand = "edit" | "categorise" | "toggle" | "select";

const commands: Record<string, RowCommand> = { enter: "edit", c: "categorise", " ": "toggle", x: "select" };

export const commandOf = ({ key }: KeyboardEvent): RowCommand | undefined => commands[key.toLowerCase()];

/** How many rows a key moves the cursor by. */
export function stepOf({ key }: KeyboardEvent, { pageSize, total }: { pageSize: number; total: number }) {
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -pageSize,
    PageDown: pageSize,
    Home: -total,
    End: total,
  };
  return steps[key];
}

const hints = {
  "↑ ↓": "move",
  X: "select",
  "Shift ↓": "select more",
  C: "category",
  Enter: "edit",
  Space: "include or leave out",
  "/": "search",
};

export function KeyHints() {
  return (
    <small id="row-keys" class="keys">
      {Object.entries(hints).map(([key, does]) => (
        <span key={key}>
          <kbd>{key}</kbd> {does}{" "}
        </span>
      ))}
    </small>
  );
}
