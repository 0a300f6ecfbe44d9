// How the text in the field was read, where the sentence of the answer does not say it all.
import type { JSX } from "preact";
import { hasDots } from "../algebra";
import { Button, SmallButton } from "../parts/controls";
import { count, listText, shortened } from "../parts/format";
import { openWhole } from "../parts/whole-text";
import { reading } from "../state/family";
import { setBasis, state } from "../state/store";

/** Whether the field holds just these numbers, so that there is no need to say how it was read. */
export function isAsTyped(basis: string[]): boolean {
  return state.basis.value.match(/[^\s,]+/g)?.join() === basis.join();
}

/** A button for the whole basis as it was read, where a sentence has to shorten it. */
function Entries({ basis }: { basis: string[] }): JSX.Element | null {
  if (!listText(basis).includes("…")) return null;
  return (
    <p class="reading">
      <Button class="link" aria-haspopup="dialog" onClick={() => openWhole("The coins, as read", basis.join(", "))}>
        See all {count(basis.length)} coins
      </Button>
    </p>
  );
}

export function Reading({ basis }: { basis: string[] }): JSX.Element {
  return (
    <>
      <Spelling basis={basis} />
      <Entries basis={basis} />
    </>
  );
}

function Spelling({ basis }: { basis: string[] }): JSX.Element | null {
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
  const isUnnamed = state.embed.value && !isAsTyped(basis);
  return isUnnamed ? <p class="reading">Read as {listText(basis)}.</p> : null;
}
