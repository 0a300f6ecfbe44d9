// How the text in the field was read, where the sentence of the answer does not say it all.
import type { JSX } from "preact";
import { hasDots } from "../algebra";
import { SmallButton } from "../parts/controls";
import { listText, shortened } from "../parts/format";
import { reading } from "../state/family";
import { setBasis, state } from "../state/store";

export function Reading({ basis }: { basis: string[] }): JSX.Element | null {
  const text = state.basis.value;
  const { families = [], spelling } = reading.result ?? {};
  if (families.length > 0) {
    return (
      <p class="reading">
        Read as {listText(basis)}, without the letter. If that stands for a number, use{" "}
        {families.map((family) => (
          <SmallButton key={family} onClick={() => setBasis(family)}>
            {shortened(family)}
          </SmallButton>
        ))}
      </p>
    );
  }
  if (spelling && hasDots(text)) {
    return (
      <p class="reading">
        Read as <span class="math">{shortened(spelling)}</span>.
      </p>
    );
  }
  // An embedded page has no sentence to name the coins, so it names them wherever the text does not.
  const isUnnamed = state.embed.value && text.match(/[^\s,]+/g)?.join() !== basis.join();
  return isUnnamed ? <p class="reading">Read as {listText(basis)}.</p> : null;
}
