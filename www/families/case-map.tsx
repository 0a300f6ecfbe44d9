// The plane of a family's two letters, coloured by case. Choosing a point moves the sliders.
import { computed } from "@preact/signals";
import type { JSX, TargetedMouseEvent } from "preact";
import type { Standing } from "../generated/core.js";
import { elided } from "../parts/format";
import { Result } from "../parts/jobs";
import { familyText, letters, modulo, values } from "../state/family";
import { slideTo } from "../state/sliding";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { colourOf } from "./cases";

/** The values of each letter that the map spans, the side of a square, and the room for the axes' labels. */
const [SIDE, CELL, MARGIN] = [25, 12, 26];
const FAR = SIDE * CELL;

/** The least value of each letter in the block that has the member on show. */
const starts = [0, 1].map((letter) =>
  computed(() => {
    const n = values.value?.[letter] ?? 1n;
    return n - BigInt(modulo(n - 1n, SIDE));
  }),
);

function memberAt(column: number, row: number): bigint[] {
  return [column, row].map((place, letter) => (starts[letter]?.value ?? 1n) + BigInt(place));
}

function choose({ currentTarget, clientX, clientY }: TargetedMouseEvent<SVGSVGElement>): void {
  const { left, top, width } = currentTarget.getBoundingClientRect();
  const scale = (FAR + MARGIN) / width;
  const place = (distance: number): number => Math.max(0, Math.min(SIDE - 1, Math.floor(distance / CELL)));
  slideTo(...memberAt(place((clientX - left) * scale - MARGIN), place(FAR - (clientY - top) * scale)));
}

function Square({ index, standing }: { index: number; standing: Standing }): JSX.Element | null {
  if (standing === "noAnswer") return null;
  const [x, y] = [MARGIN + (index % SIDE) * CELL, FAR - (Math.floor(index / SIDE) + 1) * CELL];
  const fill = standing === "uncovered" ? "var(--rule)" : colourOf(standing.case);
  return <rect x={x + 1} y={y + 1} width={CELL - 2} height={CELL - 2} rx={2} fill={fill} />;
}

function Plane({ standings }: { standings: Standing[] }): JSX.Element {
  const [across, up] = letters.value;
  const [first, last] = [memberAt(0, 0), memberAt(SIDE - 1, SIDE - 1)].map((all) =>
    all.map((n) => elided(String(n), 6)),
  );
  const [column = 0, row = 0] = values.value?.map((n) => modulo(n - 1n, SIDE)) ?? [];
  return (
    <>
      <svg
        class="plot"
        role="img"
        aria-label={`The case of each member, with ${across} across and ${up} up.`}
        viewBox={`0 0 ${FAR + MARGIN} ${FAR + 18}`}
        onClick={choose}
        onMouseMove={(event) => event.buttons === 1 && choose(event)}
      >
        {standings.map((standing, index) => (
          <Square key={index} index={index} standing={standing} />
        ))}
        <circle class="chosen" cx={MARGIN + (column + 0.5) * CELL} cy={FAR - (row + 0.5) * CELL} r={0.7 * CELL} />
        <g text-anchor="end">
          <text x={MARGIN - 4} y={FAR - 2}>
            {first?.[1]}
          </text>
          <text x={MARGIN - 8} y={FAR / 2} font-style="italic">
            {up}
          </text>
          <text x={MARGIN - 4} y={10}>
            {last?.[1]}
          </text>
          <text x={MARGIN + FAR} y={FAR + 13}>
            {last?.[0]}
          </text>
        </g>
        <text x={MARGIN + 2} y={FAR + 13}>
          {first?.[0]}
        </text>
        <text x={MARGIN + FAR / 2} y={FAR + 13} font-style="italic">
          {across}
        </text>
      </svg>
      <p class="aside">
        Choose a square to see that member. A blank one has no last gap
        {standings.includes("uncovered") && ", and a grey one is in no case"}.
      </p>
    </>
  );
}

export function CaseMap(): JSX.Element {
  const job = useJob(() => {
    const members = Array.from({ length: SIDE * SIDE }, (_, i) => memberAt(i % SIDE, Math.floor(i / SIDE)).map(String));
    return familyText.value !== undefined && workers.formula.call("standings", { text: familyText.value }, members);
  });
  return <Result of={job}>{(standings) => <Plane standings={standings} />}</Result>;
}
