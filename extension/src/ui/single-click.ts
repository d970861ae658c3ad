/** For a button whose place is taken by the next decision: a double click must not make that one too. */
export const singleClick = (act: () => void) => (event: MouseEvent) => {
  if (event.detail <= 1) {
    act();
  }
};
