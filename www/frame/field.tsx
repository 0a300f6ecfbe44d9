// The basis field.
import type { JSX, TargetedClipboardEvent, TargetedInputEvent, TargetedKeyboardEvent } from "preact";
import { count } from "../parts/format";
import { setBasis, state } from "../state/store";
import { Opener } from "./opener";

/** Laying out more text than this would freeze the page, so the field holds it unseen. */
const LONGEST_SHOWN = 120_000;

/** The text and the caret when Enter was last pressed. */
let entered: { text: string; caret: number } | undefined;

/** Enter is mostly pressed to finish, so its line break waits until another number follows. */
function holdLineBreak(event: TargetedKeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  entered = { text: event.currentTarget.value, caret: event.currentTarget.selectionStart };
}

function releaseLineBreak({ currentTarget: field, data }: TargetedInputEvent<HTMLTextAreaElement>): void {
  const isNext =
    entered?.text === field.value && entered.caret === field.selectionStart && entered.caret === field.selectionEnd;
  if (isNext && /^[\p{Nd}\p{Sc}(]/u.test(data ?? ""))
    field.setRangeText("\n", field.selectionStart, field.selectionEnd, "end");
  entered = undefined;
}

export function Field(): JSX.Element {
  const text = state.basis.value;
  const isHeld = text.length > LONGEST_SHOWN;
  const paste = (event: TargetedClipboardEvent<HTMLTextAreaElement>): void => {
    const [pasted, field] = [event.clipboardData?.getData("text") ?? "", event.currentTarget];
    if (pasted.length <= LONGEST_SHOWN && !isHeld) return;
    event.preventDefault();
    setBasis(isHeld ? pasted : text.slice(0, field.selectionStart) + pasted + text.slice(field.selectionEnd));
  };
  return (
    <div class="field">
      <label for="basis">Basis</label>
      <textarea
        id="basis"
        rows={text.trim().split("\n", 4).length}
        value={isHeld ? "" : text}
        placeholder={
          isHeld
            ? `${count(text.length)} characters, too long to show. Type to replace them.`
            : "Coin values, such as 6, 9, 20"
        }
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="done"
        onInput={(event) => setBasis(event.currentTarget.value)}
        onKeyDown={holdLineBreak}
        onBeforeInput={releaseLineBreak}
        onPaste={paste}
      />
      <Opener />
    </div>
  );
}
