// The Amounts tab: what these coins can make.
import type { JSX } from "preact";
import { Disclosure } from "../parts/disclosure";
import { useCover } from "../picture/covers";
import { answer, entries, face } from "../state/solution";
import { isAnswerHidden, section, state } from "../state/store";
import { isPhone } from "../state/device";
import { CanIMake } from "./can-i-make";
import { Census } from "./census";
import { FoldedSection, Spoiler, foldedPart } from "./sections";

const [Gaps, GridAndTools] = [foldedPart("Gaps"), foldedPart("GridAndTools")];

export function Amounts(): JSX.Element {
  return (
    <>
      <CanIMake />
      {!isAnswerHidden.value && <Census />}
      <FoldedSection name="gaps" title="The gaps, and symmetry">
        <Spoiler>
          <Gaps />
        </Spoiler>
      </FoldedSection>
      <Disclosure title="Build it by hand">
        <GridAndTools />
      </Disclosure>
    </>
  );
}

/** The largest grid that a projector can show whole, beside the picture. */
const [MOST_PROJECTED_COLUMNS, MOST_PROJECTED_ROWS] = [10, 12];

/** On a projector, a grid that fits stands beside the staircase while the sheet is closed. */
export function ProjectedGrid(): JSX.Element {
  const [a, g] = [Number(entries.result?.[0]), Number(answer.result?.g)];
  const fits = a <= MOST_PROJECTED_COLUMNS && g < a * (MOST_PROJECTED_ROWS - 2);
  const isShown = fits && state.projector.value && !isPhone.value && !section.value && face.value === "staircase";
  return (
    <section ref={useCover<HTMLElement>()} class="large-grid projected" aria-label="Number grid" hidden={!isShown}>
      {isShown && <GridAndTools />}
    </section>
  );
}
