import type { JSX } from "preact";
import { GALLERY } from "../state/presets";
import { entries } from "../state/solution";
import { setBasis, state } from "../state/store";

export function Gallery(): JSX.Element {
  return (
    <nav class="gallery" aria-label="Examples">
      {GALLERY.map(([name, basis]) => (
        <button
          key={name}
          type="button"
          class="chip"
          title={basis}
          aria-current={state.basis.value === basis || entries.result?.join(", ") === basis}
          onClick={() => setBasis(basis)}
        >
          {name}
        </button>
      ))}
    </nav>
  );
}
