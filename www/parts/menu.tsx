// A button that opens a menu.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Button } from "./controls";

interface Props {
  name: string;
  /** The class of the button. */
  look?: string;
  /** What the button shows, if not its name. */
  face?: ComponentChildren;
  children: ComponentChildren;
}

/** A button and what it opens, which exists only while it is open. It is no popover, since Safari 16 has none. */
export function Menu({ name, look = "quiet", face, children }: Props): JSX.Element {
  const isOpen = useSignal(false);
  const [button, menu] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  useEffect(() => {
    const closeIfOutside = ({ target }: Event): void => {
      if (![button, menu].some(({ current }) => current?.contains(target as Node))) isOpen.value = false;
    };
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape" || !isOpen.value) return;
      isOpen.value = false;
      button.current?.focus();
    };
    const stop = new AbortController();
    addEventListener("pointerdown", closeIfOutside, { capture: true, signal: stop.signal });
    addEventListener("focusin", closeIfOutside, { signal: stop.signal });
    addEventListener("keydown", closeOnEscape, { signal: stop.signal });
    return () => stop.abort();
  }, []);
  return (
    <>
      <Button
        ref={button}
        class={look}
        aria-label={face ? name : undefined}
        aria-haspopup="dialog"
        aria-expanded={isOpen.value}
        onClick={() => (isOpen.value = !isOpen.value)}
      >
        {face ?? name}
      </Button>
      {isOpen.value && (
        <div ref={menu} class="menu" role="dialog" aria-label={name}>
          {children}
        </div>
      )}
    </>
  );
}
