// The basis field.
import type { JSX } from "preact";
import { NumberField, beingTyped } from "../parts/typing";
import { letter } from "../state/family";
import { isSpare, setBasis, state } from "../state/store";
import { Gallery } from "./gallery";
import { Opener } from "./opener";

/** An edit of a family keeps the values of its letters. */
function edit(text: string): void {
  setBasis(text, letter.value && beingTyped.value ? state.n.value : "");
}

export function Field(): JSX.Element {
  return (
    <div class="field">
      <label for="basis">
        Basis <small>coin values</small>
      </label>
      <NumberField id="basis" name="Basis" text={state.basis} placeholder="such as 6, 9, 20 or 6, 9, n" onText={edit} />
      {!isSpare.value && <Gallery />}
      <Opener />
    </div>
  );
}
