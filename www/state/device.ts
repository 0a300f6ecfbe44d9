// What the device says of itself.
import { signal, type ReadonlySignal } from "@preact/signals";

function matching(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => (matches.value = list.matches));
  return matches;
}

export const prefersDark = matching("(prefers-color-scheme: dark)");

/** The window is too small for a panel beside the picture. The style sheets know this as the class `phone`. */
export const isPhone = matching("(width < 50rem), (height < 30rem)");

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
