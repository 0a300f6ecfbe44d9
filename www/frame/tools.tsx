// The buttons beside the field: the lesson, sharing, and how the page is shown.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Display } from "./display";
import { LessonButtons } from "./lesson";
import { Share } from "./share";

/** A button and what it opens, which exists only while it is open. It is no popover, since Safari 16 has none. */
function Menu({ name, children }: { name: string; children: ComponentChildren }): JSX.Element {
  const isOpen = useSignal(false);
  const [button, menu] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  useEffect(() => {
    const closeIfOutside = ({ target }: Event): void => {
      if (![button, menu].some(({ current }) => current?.contains(target as Node))) isOpen.value = false;
    };
    addEventListener("pointerdown", closeIfOutside, { capture: true });
    addEventListener("focusin", closeIfOutside);
    addEventListener("keydown", ({ key }) => {
      if (key !== "Escape" || !isOpen.value) return;
      isOpen.value = false;
      button.current?.focus();
    });
  }, []);
  return (
    <>
      <button
        ref={button}
        type="button"
        aria-haspopup="dialog"
        aria-expanded={isOpen.value}
        onClick={() => (isOpen.value = !isOpen.value)}
      >
        {name}
      </button>
      {isOpen.value && (
        <div ref={menu} class="menu" role="dialog" aria-label={name}>
          {children}
        </div>
      )}
    </>
  );
}

export function Tools(): JSX.Element {
  return (
    <div class="tools">
      <LessonButtons />
      <Menu name="Share">
        <Share />
      </Menu>
      <Menu name="Display">
        <Display />
      </Menu>
    </div>
  );
}
