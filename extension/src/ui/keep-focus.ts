const controls = ":is(a[href], button, input, select, [tabindex='0']):not(:disabled, [tabindex='-1'])";

/** An element's position in each of its ancestors, the nearest first. */
type Place = { parent: Element; index: number };

function placesOf(element: Element): Place[] {
  const parent = element.parentElement;
  return parent ? [{ parent, index: [...parent.children].indexOf(element) }, ...placesOf(parent)] : [];
}

const controlsIn = (elements: Element[]) =>
  elements
    .flatMap((element) => [element, ...element.querySelectorAll("*")])
    .filter((element): element is HTMLElement => element.matches(controls) && element.checkVisibility());

/** The control that should get the focus: the same control in the next item of a list, or else the nearest one. */
function successor(gone: Element, places: Place[]): HTMLElement | undefined {
  for (const { parent, index } of places.filter(({ parent }) => parent.isConnected)) {
    const children = [...parent.children];
    const after = controlsIn(children.slice(index));
    const like = after.find(
      ({ textContent, className }) => textContent === gone.textContent && className === gone.className,
    );
    const found = like ?? after[0] ?? controlsIn(children.slice(0, index)).at(-1);
    if (found) {
      return found;
    }
  }
  return undefined;
}

/** When a decision removes the focused control, a browser sends the keyboard back to the top of the page. */
export function keepFocus(): void {
  let last: { control: Element; places: Place[] } | undefined;
  const forget = () => {
    last = undefined;
  };
  addEventListener("pointerdown", forget);
  addEventListener("hashchange", forget);
  addEventListener("focusin", ({ target }) => {
    last = target instanceof Element ? { control: target, places: placesOf(target) } : undefined;
  });
  new MutationObserver(() => {
    if (last && !last.control.isConnected && document.activeElement === document.body && document.hasFocus()) {
      successor(last.control, last.places)?.focus({ preventScroll: true });
    }
  }).observe(document.body, { childList: true, subtree: true });
}
