// Terms of art, each with a definition that shows on hover, focus or tap.
import { signal } from "@preact/signals";
import type { ComponentChildren, HTMLAttributes, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Button } from "./controls";
import { meaningOf, type TermName } from "./glossary";

/** Something to do about a term, which its definition offers as a button. */
interface Offer {
  label: string;
  act: () => void;
}

/** The height of the longest definition, with its button, in pixels. */
const TALLEST = 200;

const shown = signal<{ term: TermName; box: DOMRect; offer: Offer | undefined }>();
let hiding = 0;

function hideSoon(): void {
  hiding = window.setTimeout(() => (shown.value = undefined), 150);
}

function colourOf(term: TermName): string {
  return `var(--layer-${term}, var(--outline))`;
}

/** Shows a term's definition beside an element. */
export function explain(term: TermName, beside: HTMLElement, offer?: Offer): void {
  clearTimeout(hiding);
  shown.value = { term, box: beside.getBoundingClientRect(), offer };
}

/** The attributes that give any control a term's definition. `anchorOf` gives the element that it stands beside. */
export function defining(
  term: TermName,
  anchorOf = (control: HTMLElement): HTMLElement => control,
): Omit<HTMLAttributes<HTMLButtonElement>, "role"> {
  const show = (event: { currentTarget: HTMLElement }): void => explain(term, anchorOf(event.currentTarget));
  return {
    "aria-description": meaningOf(term),
    style: { "--term": colourOf(term) },
    onMouseEnter: show,
    onFocus: show,
    onPointerUp: show,
    onMouseLeave: hideSoon,
    onBlur: hideSoon,
  };
}

export function Term({ is, children }: { is: TermName; children: ComponentChildren }): JSX.Element {
  return (
    <Button class="term" {...defining(is)}>
      {children}
    </Button>
  );
}

export function Definition(): JSX.Element | null {
  useEffect(() => {
    const dismiss = (event: Event): void => {
      if (!(event instanceof KeyboardEvent) || event.key === "Escape") shown.value = undefined;
    };
    for (const type of ["keydown", "wheel", "touchmove"]) addEventListener(type, dismiss, { passive: true });
    addEventListener("pointerdown", (event) => {
      if (!(event.target instanceof Element && event.target.closest("#definition"))) dismiss(event);
    });
  }, []);
  if (!shown.value) return null;
  const { term, box, offer } = shown.value;
  const isAbove = box.top > Math.min(TALLEST, innerHeight - box.bottom);
  const place = isAbove ? { bottom: `${innerHeight - box.top + 6}px` } : { top: `${box.bottom + 6}px` };
  const style = { ...place, "--left": `${box.left}px`, "--term": colourOf(term) };
  return (
    <div
      id="definition"
      role="tooltip"
      style={style}
      onFocusIn={() => clearTimeout(hiding)}
      onMouseEnter={() => clearTimeout(hiding)}
      onMouseLeave={hideSoon}
    >
      {meaningOf(term)}
      {offer && (
        <Button
          onClick={() => {
            offer.act();
            shown.value = undefined;
          }}
        >
          {offer.label}
        </Button>
      )}
    </div>
  );
}
