// Takes the basis from a file, chosen from the menu or dropped anywhere on the page.
import { signal } from "@preact/signals";
import { createRef, type JSX } from "preact";
import { useEffect } from "preact/hooks";
import { LARGEST_FILE, textOf } from "../decode";
import { setBasis, state, whenChanged } from "../state/store";

/** Why the last file could not be opened, until the basis changes. */
export const fileFailure = signal<string>();
whenChanged([state.basis], () => (fileFailure.value = undefined));

function open(file: File | undefined): void {
  if (!file) return;
  fileFailure.value = undefined;
  // One byte past the limit is enough to refuse it.
  const bytes = file.slice(0, LARGEST_FILE + 1).arrayBuffer();
  bytes
    .then((buffer) => setBasis(textOf(new Uint8Array(buffer), `“${file.name}”`)))
    .catch((error: Error) => (fileFailure.value = error.message));
}

const picker = createRef<HTMLInputElement>();

export function pickFile(): void {
  picker.current?.click();
}

export function Opener(): JSX.Element {
  useEffect(() => {
    const receive = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") open(event.dataTransfer.files[0]);
    };
    addEventListener("dragover", receive);
    addEventListener("drop", receive);
  }, []);
  return (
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
  );
}
