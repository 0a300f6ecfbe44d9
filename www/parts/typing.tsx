// A field for numbers. It is a textarea, since the lines of pasted text have meaning.
import { signal, useSignal, type Signal } from "@preact/signals";
import type { JSX, TargetedClipboardEvent, TargetedInputEvent, TargetedKeyboardEvent } from "preact";
import { LONGEST_SHOWN, WHOLE_DIGITS, count, elided } from "./format";

/** A gap between two keys that is longer than this is a real pause. */
const PAUSE_MS = 2000;

/** The text that is being typed key by key. It may well be unfinished, so a fault in it is no cause for alarm yet. */
export const beingTyped = signal<Signal<string>>();
let pauseTimer = 0;

function finishTyping(): void {
  clearTimeout(pauseTimer);
  beingTyped.value = undefined;
}

/** Text that is pasted, dropped or put in all at once is not being typed. */
function noteInput(text: Signal<string>, { inputType = "", data }: Partial<InputEvent>): void {
  finishTyping();
  const isKey = inputType === "insertText" ? (data ?? "").length <= 2 : /^delete(?!ByCut)|Composition/.test(inputType);
  if (!isKey) return;
  beingTyped.value = text;
  pauseTimer = window.setTimeout(finishTyping, PAUSE_MS);
}

/** The text and the caret when Enter was last pressed. */
let entered: { text: string; caret: number } | undefined;

/** Enter is mostly pressed to finish, so its line break waits until another number follows. */
function holdLineBreak(event: TargetedKeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  finishTyping();
  entered = { text: event.currentTarget.value, caret: event.currentTarget.selectionStart };
}

function releaseLineBreak({ currentTarget: field, data }: TargetedInputEvent<HTMLTextAreaElement>): void {
  const isNext =
    entered?.text === field.value && entered.caret === field.selectionStart && entered.caret === field.selectionEnd;
  if (isNext && /^[\p{Nd}\p{Sc}(]/u.test(data ?? ""))
    field.setRangeText("\n", field.selectionStart, field.selectionEnd, "end");
  entered = undefined;
}

/** More characters than the widest field has room for in one line. */
const LONGEST_LINE = 200;

/** A text in one line, with each long number shortened. */
function synopsis(text: string): string {
  const withLength = (digits: string): string =>
    digits.length > WHOLE_DIGITS ? `${elided(digits, 12)} (${count(digits.length)} digits)` : digits;
  return text
    .trim()
    .replace(/\d+/g, withLength)
    .replace(/\s*\n\s*/g, " ↵ ")
    .slice(0, LONGEST_LINE);
}

/** It takes one line. While it is edited it grows over what lies below, so that the page does not move. */
export function NumberField(props: {
  id?: string;
  /** The accessible name, where it is not that of the label. */
  name?: string;
  text: Signal<string>;
  /** What the box shows, where that is only a part of the text. */
  part?: string;
  placeholder: string;
  onText: (text: string) => void;
}): JSX.Element {
  const [text, onText] = [props.part ?? props.text.value, props.onText];
  const isEdited = useSignal(false);
  // The field holds a very long text unseen.
  const isHeld = text.length > LONGEST_SHOWN;
  const line = isEdited.value || isHeld ? text.trim() : synopsis(text);
  const paste = (event: TargetedClipboardEvent<HTMLTextAreaElement>): void => {
    const [pasted, field] = [event.clipboardData?.getData("text") ?? "", event.currentTarget];
    if (pasted.length <= LONGEST_SHOWN && !isHeld) return;
    event.preventDefault();
    onText(isHeld ? pasted : text.slice(0, field.selectionStart) + pasted + text.slice(field.selectionEnd));
  };
  return (
    <span class={isEdited.value ? "number-field edited" : "number-field"}>
      <textarea
        id={props.id}
        aria-label={props.name}
        rows={isEdited.value ? text.trim().split("\n", 8).length : 1}
        value={isHeld ? "" : text}
        placeholder={
          isHeld ? `${count(text.length)} characters, too long to show. Type to replace them.` : props.placeholder
        }
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="done"
        onInput={(event) => {
          noteInput(props.text, event);
          isEdited.value = beingTyped.value !== undefined;
          onText(event.currentTarget.value);
        }}
        onFocus={() => (isEdited.value = true)}
        onPointerDown={() => (isEdited.value = true)}
        onBlur={() => {
          isEdited.value = false;
          finishTyping();
        }}
        onKeyDown={(event) => {
          holdLineBreak(event);
          isEdited.value = !event.defaultPrevented;
        }}
        onBeforeInput={releaseLineBreak}
        onPaste={paste}
      />
      {line !== text.trim() && (
        <span class="synopsis math" aria-hidden="true">
          {line}
        </span>
      )}
    </span>
  );
}
