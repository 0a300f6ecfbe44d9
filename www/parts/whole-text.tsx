// Opens a number or a list that the page has had to shorten.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Copy } from "./controls";
import { Dialog } from "./dialog";
import { LONGEST_SHOWN, count } from "./format";

const opened = signal<{ title: string; text: string }>();

export function openWhole(title: string, text: string): void {
  opened.value = { title, text };
}

export function WholeText(): JSX.Element | null {
  if (!opened.value) return null;
  const { title, text } = opened.value;
  return (
    <Dialog title={title} class="whole-text" onClose={() => (opened.value = undefined)}>
      <p class="aside">
        <Copy text={text} what="all of it" />{" "}
        {text.length > LONGEST_SHOWN && `These are the first ${count(LONGEST_SHOWN)} characters. A copy has them all.`}
      </p>
      <p class="math">{text.slice(0, LONGEST_SHOWN)}</p>
    </Dialog>
  );
}
