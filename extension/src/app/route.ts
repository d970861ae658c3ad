import { computed, signal } from "@preact/signals";

export const inPanel = window.parent !== window;

const currentPath = () => (location.hash.startsWith("#/") ? location.hash.slice(1) : "/");

export const path = signal(currentPath());

/** The name of the bundle whose page is open. Unlike decodeURIComponent, this takes a mistyped link. */
export const openBundle = computed(() => new URLSearchParams(path.value.replace(/^\/bundles\//, "name=")).get("name"));

export const importLink = (id: string) => `#/imports/${id}`;
export const accountLink = (account: string) => `#/accounts/${account}`;
export const bundleLink = (name: string) => `#/bundles/${encodeURIComponent(name)}`;

/** A frame shares its tab's history, and Back should stay Lunch Money's. */
export function navigate(link: string): void {
  location[inPanel ? "replace" : "assign"](link);
}

export function followLinks(): void {
  addEventListener("hashchange", () => {
    path.value = currentPath();
    scrollTo(0, 0);
    // The link that was followed may be gone, and the keyboard should go on from the top of the new screen.
    document.querySelector("main")?.focus({ preventScroll: true });
  });
  addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest<HTMLAnchorElement>("a[href^='#/']");
    if (link && inPanel) {
      event.preventDefault();
      navigate(link.hash);
    }
  });
}
