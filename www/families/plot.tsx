// g against the letter, over the values that the slider spans, with a colour for each class.
import { computed } from "@preact/signals";
import type { JSX, TargetedMouseEvent } from "preact";
import type { Plot as Heights } from "../generated/core.js";
import { elided } from "../parts/format";
import { Result } from "../parts/jobs";
import {
  WINDOW_SIZE,
  familyText,
  frobeniusFormulas,
  member,
  placeOf,
  stride,
  typedFamily,
  valueAt,
  windowStart,
} from "../state/family";
import { slideTo } from "../state/sliding";
import { setBasis } from "../state/store";
import { useJob } from "../worker/job";
import { workers } from "../worker/queue";
import { caseOf, colourOf } from "./cases";

const [WIDTH, HEIGHT] = [360, 150];
const [LEFT, RIGHT, TOP, BOTTOM] = [8, WIDTH - 8, 20, HEIGHT - 22];

const x = (place: number): number => LEFT + ((RIGHT - LEFT) * place) / (WINDOW_SIZE - 1);
const y = (height: number): number => BOTTOM - (BOTTOM - TOP) * height;

function choose({ currentTarget, clientX }: TargetedMouseEvent<SVGSVGElement>): void {
  const box = currentTarget.getBoundingClientRect();
  const share = (((clientX - box.left) * WIDTH) / box.width - LEFT) / (RIGHT - LEFT);
  const n = valueAt(Math.round(Math.max(0, Math.min(1, share)) * (WINDOW_SIZE - 1)));
  if (typedFamily.value) slideTo(n);
  else setBasis(familyText.value ?? "", String(n));
}

const exceptions = computed(() => new Set(frobeniusFormulas.result?.exceptions.map(([n]) => BigInt(n))));

function Point({ place, height }: { place: number; height: number }): JSX.Element {
  const [n, found] = [valueAt(place), frobeniusFormulas.result];
  const isException = exceptions.value.has(n);
  const colour = found ? colourOf(caseOf(n, found)) : "currentColor";
  return <circle cx={x(place)} cy={y(height)} r={1.8} stroke={colour} fill={isException ? "none" : colour} />;
}

function Points({ letter, heights, isLogarithmic, range }: Heights & { letter: string }): JSX.Element {
  const [first, last] = [0, WINDOW_SIZE - 1].map((place) => elided(String(valueAt(place))));
  const [least, greatest] = range.map((g) => elided(g));
  const current = member.value === undefined ? undefined : placeOf(member.value);
  const currentHeight = current === undefined ? undefined : heights[current];
  if (least === undefined) return <p class="aside">No member near this one has a last gap that is quick to plot.</p>;
  return (
    <svg
      class="plot"
      role="img"
      aria-label={`As ${letter} goes from ${first} to ${last}, the last gap lies between ${least} and ${greatest}.`}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      onClick={choose}
      onMouseMove={(event) => event.buttons === 1 && typedFamily.value && choose(event)}
    >
      <path class="axis" d={`M${LEFT - 5} ${TOP - 4}V${BOTTOM + 5}H${RIGHT + 5}`} />
      {current !== undefined && <path class="cursor" d={`M${x(current)} ${TOP - 4}V${BOTTOM + 5}`} />}
      {heights.map((height, place) => height !== undefined && <Point key={place} place={place} height={height} />)}
      {current !== undefined && currentHeight !== undefined && (
        <circle class="cursor" cx={x(current)} cy={y(currentHeight)} r={5} />
      )}
      <text x={0} y={10}>
        <tspan font-style="italic">g</tspan> from {least} to {greatest}
        {isLogarithmic && ", on a log scale"}
      </text>
      <text x={LEFT - 5} y={HEIGHT - 4}>
        {first}
      </text>
      <text x={WIDTH / 2} y={HEIGHT - 4} text-anchor="middle" font-style="italic">
        {letter}
      </text>
      <text x={RIGHT + 5} y={HEIGHT - 4} text-anchor="end">
        {last}
      </text>
    </svg>
  );
}

export function Plot({ letter }: { letter: string }): JSX.Element {
  const job = useJob(() => {
    const [family, first] = [familyText.value, String(windowStart.value)];
    return family !== undefined && workers.panel.call("plot", { text: family }, first, stride.value, WINDOW_SIZE);
  });
  return (
    <div class="plot-frame">
      <Result of={job}>{(found) => <Points letter={letter} {...found} />}</Result>
    </div>
  );
}
