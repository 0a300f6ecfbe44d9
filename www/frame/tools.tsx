// The buttons beside the field: the lesson, sharing, and how the page is shown.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { LessonButtons } from "../lesson/buttons";
import { Display } from "./display";
import { Share } from "./share";

/** A button and what it opens, which exists only while it is open. */
function Menu({ name, children }: { name: string; children: ComponentChildren }): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <>
      <button type="button" popovertarget={`menu-${name}`}>
        {name}
      </button>
      <div
        id={`menu-${name}`}
        class="menu"
        popover="auto"
        role="dialog"
        aria-label={name}
        onBeforeToggle={(event) => (isOpen.value = event.newState === "open")}
      >
        {isOpen.value && children}
      </div>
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
