// The basis field.
import type { JSX } from "preact";
import { NumberField } from "../parts/typing";
import { setBasis, state } from "../state/store";
import { Opener } from "./opener";

export function Field(): JSX.Element {
  return (
    <div class="field">
      <label for="basis">
        Basis <small>(coin values)</small>
      </label>
      <NumberField id="basis" name="Basis" text={state.basis} placeholder="such as 6, 9, 20" onText={setBasis} />
      <Opener />
    </div>
  );
}
