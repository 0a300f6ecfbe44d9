// Movement that helps the eye to follow something, for those who have not asked for less of it.
import { prefersStillness } from "../state/device";

const FLIGHT_MS = 650;

function centreOf(element: Element): string {
  const { x, y, width, height } = element.getBoundingClientRect();
  return `${x + width / 2}px ${y + height / 2}px`;
}

/** Sends a number across the page, from one element to another. */
export function fly(text: string, from: Element, to: Element): void {
  if (prefersStillness()) return;
  const token = document.createElement("div");
  token.className = "flying";
  token.textContent = text;
  token.ariaHidden = "true";
  document.body.append(token);
  const path = [{ translate: centreOf(from) }, { translate: centreOf(to) }];
  token.animate(path, { duration: FLIGHT_MS, easing: "ease-in-out" }).onfinish = () => token.remove();
}
