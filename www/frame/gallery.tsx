// The Examples button, and its dialog.
import { batch, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Button } from "../parts/controls";
import { Dialog } from "../parts/dialog";
import { OnDemand, useOnDemand } from "../parts/on-demand";
import { GALLERY, type Example } from "../state/examples";
import { isDark, setBasis, update } from "../state/store";

const pictures = new OnDemand("The pictures", () => import("virtual:gallery-pictures"));

function Card({ example, svg, onChoose }: { example: Example; svg?: string; onChoose: () => void }): JSX.Element {
  return (
    <Button title={example.preset.basis} onClick={onChoose}>
      {svg ? <img src={`data:image/svg+xml,${encodeURIComponent(svg)}`} alt="" /> : <span class="blank" />}
      <strong>{example.name}</strong> <span class="aside">{example.lookFor}</span>
    </Button>
  );
}

function Cards({ onClose }: { onClose: () => void }): JSX.Element {
  const drawn = useOnDemand(pictures)?.[isDark.value ? "dark" : "light"];
  const choose = ({ preset }: Example): void => {
    onClose();
    batch(() => {
      setBasis(preset.basis);
      update({ ...preset, step: 0 });
    });
  };
  return (
    <Dialog title="Examples" class="cards" onClose={onClose}>
      {GALLERY.map(([heading, examples]) => (
        <section key={heading}>
          <h3>{heading}</h3>
          {examples.map((example) => (
            <Card key={example.name} example={example} svg={drawn?.[example.name]} onChoose={() => choose(example)} />
          ))}
        </section>
      ))}
    </Dialog>
  );
}

export function Gallery(): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <>
      <Button class="link" aria-haspopup="dialog" onClick={() => (isOpen.value = true)}>
        Examples
      </Button>
      {isOpen.value && <Cards onClose={() => (isOpen.value = false)} />}
    </>
  );
}
