// The Amounts tab: what these coins can make.
import type { JSX } from "preact";
import { Disclosure } from "../parts/disclosure";
import { useCover } from "../picture/covers";
import { answer, entries } from "../state/solution";
import { isAnswerHidden, section, state } from "../state/store";
import { isPhone } from "../state/device";
import { CanIMake } from "./can-i-make";
import { Census } from "./census";
import { FoldedSection, Spoiler, foldedPart } from "./sections";

const [Gaps, GridAndTools, Symmetry] = [foldedPart("Gaps"), foldedPart("GridAndTools"), foldedPart("Symmetry")];

export function Amounts(): JSX.Element {
  return (
    <>
      <CanIMake />
      {!isAnswerHidden.value && <Census />}
      <FoldedSection name="gaps" title="List the gaps">
        <Spoiler>
          <Gaps />
        </Spoiler>
      </FoldedSection>
      <Disclosure title="Number grid and worksheet">
        <GridAndTools />
      </Disclosure>
      <Disclosure title="Symmetry and generators">
        <Spoiler>
          <Symmetry />
        </Spoiler>
      </Disclosure>
    </>
  );
}

/** The largest grid that a projector can show whole, beside the picture. */
const [MOST_PROJECTED_COLUMNS, MOST_PROJECTED_ROWS] = [10, 12];

/** On a projector, a grid that fits stands on the stage while the sheet is closed. */
export function ProjectedGrid(): JSX.Element {
  const [a, g] = [Number(entries.result?.[0]), Number(answer.result?.g)];
  const fits = a <= MOST_PROJECTED_COLUMNS && g < a * (MOST_PROJECTED_ROWS - 2);
  const isShown = fits && state.projector.value && !isPhone.value && !section.value;
  return (
    <section ref={useCover<HTMLElement>()} class="large-grid projected" aria-label="Number grid" hidden={!isShown}>
      {isShown && <GridAndTools />}
    </section>
  );
}
