// A clicker's keys. Clickers send the page keys or the arrows.
import { backwards, forwards } from "./navigation";

const MOVES: Record<string, () => void> = {
  PageDown: forwards,
  PageUp: backwards,
  ArrowRight: forwards,
  ArrowLeft: backwards,
};

/** The controls that move with the arrow keys. */
const STEERED = "canvas, .grid, .targets *, input[type=range], select";

/** Listens until the function that it returns is called. */
export function listenToClicker(): () => void {
  /** Whether the focus is where a click or a tap left it. Someone who tabs to a control wants its own keys. */
  let isFocusFromPointer = false;

  /** Whether the last key in the field was Enter, which says that the typing is done. */
  let isEntered = false;

  const needsArrows = (target: EventTarget | null): boolean => {
    if (target instanceof HTMLTextAreaElement) return !isEntered;
    if (target instanceof HTMLInputElement && target.type === "text") return target.value !== "";
    return target instanceof Element && target.matches(STEERED) && !isFocusFromPointer;
  };
  const press = (event: KeyboardEvent): void => {
    if (["Tab", "ArrowUp", "ArrowDown"].includes(event.key)) isFocusFromPointer = false;
    // The teacher's notes scroll with these keys.
    if (event.target instanceof Element && event.target.closest("dialog")) return;
    const move = MOVES[event.key];
    if (!move) isEntered = event.key === "Enter" && event.target instanceof HTMLTextAreaElement;
    if (!move || event.altKey || event.metaKey || event.ctrlKey || event.shiftKey) return;
    if (event.key.startsWith("Arrow") && needsArrows(event.target)) return;
    event.preventDefault();
    event.stopPropagation();
    move();
  };

  const stop = new AbortController();
  // They come before any control's own listeners, so that a key does one thing only.
  const early = { capture: true, signal: stop.signal };
  addEventListener("keydown", press, early);
  addEventListener("pointerdown", () => ([isFocusFromPointer, isEntered] = [true, false]), early);
  return () => stop.abort();
}
