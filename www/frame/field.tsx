// The basis field, with its file opener and the gallery.
import { signal } from "@preact/signals";
import type { JSX, TargetedClipboardEvent } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { LARGEST_FILE, textOf } from "../library/decode";
import { count } from "../parts/numbers";
import { GALLERY } from "../state/presets";
import { setBasis, state } from "../state/store";

/** Laying out more text than this would freeze the page, so the field holds it unseen. */
const LONGEST_SHOWN = 120_000;

/** Why the last file could not be opened, and the text that stayed in the field. */
export const fileFailure = signal<{ message: string; text: string }>();

function open(file: File | undefined): void {
  if (!file) return;
  // One byte past the limit is enough to refuse it.
  const bytes = file.slice(0, LARGEST_FILE + 1).arrayBuffer();
  bytes
    .then((buffer) => setBasis(textOf(new Uint8Array(buffer), `“${file.name}”`)))
    .catch((error: Error) => (fileFailure.value = { message: error.message, text: state.basis.value }));
}

export function Field(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const receive = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") open(event.dataTransfer.files[0]);
    };
    addEventListener("dragover", receive);
    addEventListener("drop", receive);
  }, []);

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
        rows={Math.min(3, text.trim().split("\n", 3).length)}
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
        onKeyDown={(event) => event.key === "Enter" && !event.shiftKey && event.preventDefault()}
        onPaste={paste}
      />
      <button
        type="button"
        class="quiet opener"
        title="Open a .txt or .csv file of numbers"
        onClick={() => picker.current?.click()}
      >
        Open file
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        accept=".txt,.csv,.tsv,text/plain,text/csv"
        onChange={({ currentTarget }) => {
          open(currentTarget.files?.[0]);
          currentTarget.value = "";
        }}
      />
    </div>
  );
}

export function Gallery(): JSX.Element {
  return (
    <nav class="gallery" aria-label="Examples">
      {GALLERY.map(([name, basis]) => (
        <button
          key={name}
          type="button"
          class="chip"
          title={basis}
          aria-current={state.basis.value === basis}
          onClick={() => setBasis(basis)}
        >
          {name}
        </button>
      ))}
    </nav>
  );
}
