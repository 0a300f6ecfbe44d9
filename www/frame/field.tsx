// The basis field.
import type { JSX } from "preact";
import { NumberField } from "../parts/typing";
import { setBasis, state } from "../state/store";
import { Opener } from "./opener";

export function Field(): JSX.Element {
  return (
    <div class="field">
      <label for="basis">Basis</label>
      <NumberField id="basis" text={state.basis.value} placeholder="Coin values, such as 6, 9, 20" onText={setBasis} />
      <Opener />
    </div>
  );
}
