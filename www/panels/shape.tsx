// The Shape tab: what a cell is, and the corners, elbows and protoelbows.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { List, ListState, Overview } from "../generated/core.js";
import { Button, SmallButton, Switch } from "../parts/controls";
import { Disclosure } from "../parts/disclosure";
import { cellName, count, elided, kindsText, vectorText } from "../parts/format";
import { Result } from "../parts/jobs";
import { Num } from "../parts/numbers";
import { Term } from "../parts/terms";
import { summary } from "../picture/stage";
import { LAYER_TERMS } from "../state/layers";
import { show } from "../state/show";
import { entries, listing, mainJobs, overview, problem, wanted } from "../state/solution";
import { RunTable } from "./runs";
import { FoldedSection, Spoiler, foldedPart } from "./sections";
import { VectorTable } from "./table";

const onlyYielding = signal(false);

function Listed({ list, found }: { list: List; found: ListState }): JSX.Element | null {
  const yielding = list === "protoelbows" ? overview.value?.yielding : undefined;
  const only = onlyYielding.value ? yielding : undefined;
  if (found.count !== undefined) {
    return (
      <>
        <RunTable list={list} found={found} />
        {yielding && (
          <Switch
            label={`Only the ${count(yielding.length)} that yield elbows`}
            on={onlyYielding.value}
            onChange={(on) => (onlyYielding.value = on)}
          />
        )}
        {found.loneCount > 0 && (
          <VectorTable key={only ?? entries.result} list={list} count={found.loneCount} only={only} />
        )}
      </>
    );
  }
  if (found.refusal) return <p class="aside">{found.refusal}</p>;
  const asked = wanted.value.problem === problem.value ? wanted.value.lists : [];
  if (asked.includes(list)) return <Result of={listing} />;
  return (
    <p>
      <span class="aside">There are many. </span>
      <Button onClick={() => (wanted.value = { problem: problem.value, lists: [...asked, list] })}>
        List the {list}
      </Button>
    </p>
  );
}

function Minimal({ minimal, boundingVector }: Overview): JSX.Element {
  return (
    <p>
      The <Term is="axial">axial elbows</Term> give the sides of the{" "}
      <span class="unbroken">
        <Term is="box">bounding box</Term>:
      </span>{" "}
      <span class="math">{vectorText(boundingVector, 12)}</span>.{" "}
      {minimal && (
        <>
          Of the elbows whose weight is a multiple of {elided(entries.result?.[0] ?? "", 12)}, the lightest is{" "}
          <span class="math">{vectorText(minimal.vector, 12)}</span>, at <Num value={minimal.weight} />. The paper calls
          it <Term is="minimal">minimal</Term>. It is {!minimal.tags.includes("interior") && "not "}
          <Term is="interior">interior</Term>.
        </>
      )}
    </p>
  );
}

/** With a first coin of more digits than this, single cells are too small to see. */
const MOST_DIGITS = 6;

function CellMeaning({ basis }: { basis: string[] }): JSX.Element {
  const [a = "", ...others] = basis;
  const [size, divisor] = a.length > MOST_DIGITS ? ["tiny ", "the first coin"] : ["", a];
  const onAxes = (summary.value?.axes ?? []).map((axis) => others[axis] ?? "");
  return (
    <p class="cell-meaning">
      Each {size}
      {cellName(basis)}, or <em>cell</em>, is a handful of {kindsText(others)}, and weighs their total.{" "}
      {others.length > 3 &&
        `The axes count its ${kindsText(onAxes, "three kinds of coins")}, and the slice's label counts the rest. `}
      For each remainder after dividing by {divisor}, only the lightest is drawn.
    </p>
  );
}

function Classes({ classes }: Overview): JSX.Element | null {
  if (!classes) return null;
  const [nulls, light, heavy] = classes.map(count);
  return (
    <p>
      By <Term is="classes">kind</Term>: {nulls} null, {light} light and {heavy} heavy.
    </p>
  );
}

function Vectors(): JSX.Element {
  const found = overview.value;
  const isSolving = mainJobs.some((job) => job.outcome.value.status === "busy");
  const fold = (list: List, more?: JSX.Element): JSX.Element => (
    <Disclosure
      isOpen={list === "corners"}
      title={
        <>
          {LAYER_TERMS[list][0]} {found?.[list].count && <span class="aside">{count(found[list].count)}</span>}
        </>
      }
    >
      <p class="aside">{LAYER_TERMS[list][1]}</p>
      {found && list !== "elbows" && (
        <p>
          <SmallButton onClick={() => (show.value = list)}>
            {list === "corners" ? "Play how elbows give corners" : "Play how they become elbows"}
          </SmallButton>
        </p>
      )}
      {found && <Listed list={list} found={found[list]} />}
      {more}
    </Disclosure>
  );
  // The folds stay in the page, so that those that are open are still open for the next coins.
  return (
    <>
      {!found && !isSolving && <p class="aside">There is no picture, so there are no corners or elbows to list.</p>}
      {fold("corners")}
      {fold("elbows", found && <Minimal {...found} />)}
      {fold("protoelbows", found && <Classes {...found} />)}
    </>
  );
}

const Options = foldedPart("Options");

export function Shape(): JSX.Element {
  const basis = overview.value && entries.result;
  const isSingle = basis?.length === 1;
  return (
    <>
      {basis && !isSingle && <CellMeaning basis={basis} />}
      <Spoiler>{isSingle ? <p class="aside">A single coin has no others to count.</p> : <Vectors />}</Spoiler>
      <FoldedSection name="picture" title="Scale, labels and figures">
        <Options />
      </FoldedSection>
    </>
  );
}
