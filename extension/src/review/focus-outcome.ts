/** For a button that its own press removes. The next button would take the focus, and it may undo or delete. */
export function focusOutcome(): void {
  requestAnimationFrame(() => document.querySelector<HTMLElement>(".outcome")?.focus());
}
