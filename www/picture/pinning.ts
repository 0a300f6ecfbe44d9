// On a phone the picture is pinned to the top of the screen, or to its side, and the rest scrolls past it.
import { prefersStillness } from "../parts/motion";

/** Scrolls the page until a part of it comes straight after the picture. On a desk the page does not scroll at all. */
export function bringUnderPicture(part: Element | null): void {
  const pinned = document.querySelector(".pinned");
  if (!part || !pinned) return;
  const covered = getComputedStyle(pinned).position === "sticky" ? pinned.clientHeight : 0;
  scrollBy({ top: part.getBoundingClientRect().top - covered, behavior: prefersStillness() ? "instant" : "smooth" });
}
