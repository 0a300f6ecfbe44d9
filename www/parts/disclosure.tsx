// A folded part of a tab or a menu. Its contents exist only while it is open, so until then they start no work.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";

interface Props {
  title: ComponentChildren;
  /** Whether it is open: at first, or always if `onToggle` is given. */
  isOpen?: boolean;
  onToggle?: (isOpen: boolean) => void;
  children: ComponentChildren;
}

export function Disclosure({ title, isOpen = false, onToggle, children }: Props): JSX.Element {
  const own = useSignal(isOpen);
  const open = onToggle ? isOpen : own.value;
  const toggle = (event: Event): void => {
    event.preventDefault();
    own.value = !open;
    onToggle?.(!open);
  };
  return (
    <details class="disclosure" open={open}>
      <summary onClick={toggle}>{title}</summary>
      {open && <div>{children}</div>}
    </details>
  );
}
