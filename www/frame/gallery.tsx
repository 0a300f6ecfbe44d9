// The example chips in the header, and the dialog with every example.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Button } from "../parts/controls";
import { OnDemand, useOnDemand } from "../parts/on-demand";
import { FIRST_EXAMPLES, GALLERY, type Example } from "../state/examples";
import { entries } from "../state/solution";
import { isDark, setBasis, state, update } from "../state/store";

const pictures = new OnDemand("gallery's pictures", () => import("virtual:gallery-pictures"));

function Card({ example, svg, onChoose }: { example: Example; svg?: string; onChoose: () => void }): JSX.Element {
  return (
    <Button title={example.preset.basis} onClick={onChoose}>
      {svg ? <img src={`data:image/svg+xml,${encodeURIComponent(svg)}`} alt="" /> : <span class="blank" />}
      <strong>{example.name}</strong> <span class="aside">{example.lookFor}</span>
    </Button>
  );
}

function Cards({ onClose }: { onClose: () => void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const drawn = useOnDemand(pictures)?.[isDark.value ? "dark" : "light"];
  const choose = ({ preset }: Example): void => {
    dialog.current?.close();
    setBasis(preset.basis);
    update({ ...preset, step: 0 });
  };
  return (
    <dialog ref={dialog} class="cards" aria-labelledby="gallery-title" onClose={onClose}>
      <div class="row">
        <h2 id="gallery-title">Gallery</h2>
        <Button onClick={() => dialog.current?.close()}>Close</Button>
      </div>
      {GALLERY.map(([heading, examples]) => (
        <section key={heading}>
          <h3>{heading}</h3>
          {examples.map((example) => (
            <Card key={example.name} example={example} svg={drawn?.[example.name]} onChoose={() => choose(example)} />
          ))}
        </section>
      ))}
    </dialog>
  );
}

export function Gallery(): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <nav class="gallery" aria-label="Examples">
      {FIRST_EXAMPLES.map(({ name, preset: { basis } }) => (
        <Button
          key={name}
          class="chip"
          title={basis}
          aria-current={state.basis.value === basis || entries.result?.join(", ") === basis}
          onClick={() => setBasis(basis)}
        >
          {name}
        </Button>
      ))}
      <Button class="chip more" aria-haspopup="dialog" onClick={() => (isOpen.value = true)}>
        More examples
      </Button>
      {isOpen.value && <Cards onClose={() => (isOpen.value = false)} />}
    </nav>
  );
}
