// The elbows, corners and protoelbows.
import type { JSX } from "preact";
import type { List, ListState, Overview } from "../generated/core.js";
import { Button } from "../parts/controls";
import { count, elided, kindsText, vectorText } from "../parts/format";
import { Result } from "../parts/jobs";
import { Num } from "../parts/numbers";
import { Term } from "../parts/terms";
import { LAYER_TERMS } from "../state/layers";
import { entries, listing, overview, problem, wanted } from "../state/solution";
import { RunTable } from "./runs";
import { VectorTable } from "./table";

export function Listed({ list, found }: { list: List; found: ListState }): JSX.Element | null {
  if (found.count !== undefined) {
    return (
      <>
        <RunTable list={list} found={found} />
        {found.loneCount > 0 && <VectorTable key={entries.result} list={list} total={found.loneCount} />}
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

export function Vectors(): JSX.Element {
  const found = overview.value;
  if (!found) return <></>;
  if (found.boundingVector.length === 0) return <p class="aside">A single coin has no others to count.</p>;
  const [nulls, light, heavy] = found.classes?.map(count) ?? [];
  const section = (list: List): JSX.Element => (
    <>
      <h2>
        <Term is={list}>{LAYER_TERMS[list][0]}</Term>{" "}
        {found[list].count !== undefined && <span class="aside">{count(found[list].count)}</span>}
      </h2>
      <p class="aside list-meaning">{LAYER_TERMS[list][1]}</p>
      <Listed list={list} found={found[list]} />
    </>
  );
  return (
    <>
      <p class="aside">
        A vector names a square or cube, or <em>cell</em>, by counting its{" "}
        {kindsText(entries.result?.slice(1) ?? [], "other coins")}. The answer comes from the heaviest corner.
      </p>
      {section("corners")}
      {section("elbows")}
      <Minimal {...found} />
      {section("protoelbows")}
      {found.classes && (
        <p>
          By <Term is="classes">kind</Term>: {nulls} null, {light} light and {heavy} heavy.
        </p>
      )}
    </>
  );
}
