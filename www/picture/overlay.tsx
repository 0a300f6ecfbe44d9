// What lies over the canvas: labels, rulers, and the details of what is pointed at.
import type { JSX } from "preact";
import type { Annotations, Item, Text } from "../generated/core.js";
import { cellText, cssColour, elided, sumText, vectorText } from "../parts/format";
import { Handful } from "../parts/handful";
import { detail, entries, face, mark } from "../state/solution";
import { isAnswerHidden } from "../state/store";
import { NO_ANNOTATIONS, annotations, hasWebGl, ring, screen } from "./stage";

function tenths(pixels: number): number {
  return Math.round(10 * pixels) / 10;
}

function Strokes(props: { name?: string; strokes: Annotations["strokes"]; width: number }): JSX.Element | null {
  if (props.strokes.length === 0) return null;
  const path = props.strokes.map((ends) => `M${ends.map(tenths).join(" ")}`).join("");
  return <path class={props.name} stroke-width={props.width * screen.value.boldness} d={path} />;
}

/**
 * A browser sets a text anew when its own attributes change, but not when a group around it moves. So each has a group,
 * which is placed from the first text: sliding a picture then changes one attribute, however many labels it has.
 */
function Labels({ texts }: { texts: Text[] }): JSX.Element {
  const [left, top] = texts[0]?.at ?? [0, 0];
  const counts = new Map<string, number>();
  const label = ({ text, at: [x, y], size, role, opacity, upright, onCube }: Text): JSX.Element => {
    const name = `${role} ${text}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    const place = `translate(${tenths(x - left)} ${tenths(y - top)})${upright ? " rotate(-90)" : ""}`;
    return (
      <g key={`${name} ${counts.get(name)}`} transform={place}>
        <text class={`label-${role}${onCube ? " on-cube" : ""}`} dy="0.35em" font-size={tenths(size)} opacity={opacity}>
          {text}
        </text>
      </g>
    );
  };
  return <g transform={`translate(${left} ${top})`}>{texts.map(label)}</g>;
}

export function Overlay(): JSX.Element {
  // The fallback drawing has its own labels.
  const { texts, strokes, slashes, arrow, borders, markedBorder, callouts } = hasWebGl.value
    ? annotations.value
    : NO_ANNOTATIONS;
  const circle = ring.value;
  return (
    <svg class="overlay" aria-hidden="true">
      <Strokes name="border" strokes={borders} width={1} />
      <Strokes name="marked" strokes={markedBorder} width={2} />
      <Strokes strokes={strokes} width={1} />
      {callouts.map(({ at: [x, y], half: [across, down], leader: [x1, y1, x2, y2], rgba }, i) => (
        <g key={i} class="callout" stroke={cssColour(rgba)} stroke-width={1.4 * screen.value.boldness}>
          <line x1={x1} y1={y1} x2={x2} y2={y2} />
          <rect x={x - across} y={y - down} width={2 * across} height={2 * down} rx={7} />
        </g>
      ))}
      <Labels texts={texts} />
      <Strokes strokes={slashes} width={1.5} />
      <Strokes name="arrow" strokes={arrow} width={3} />
      {circle && <circle cx={circle[0]} cy={circle[1]} r={circle[2]} />}
    </svg>
  );
}

function nameOf(item: Item): string {
  if (item === "frobenius" || "corner" in item || "cornerrun" in item) return "Corner";
  if ("elbow" in item || "elbowrun" in item) return "Elbow";
  return "protoelbow" in item ? "Protoelbow" : "Cell";
}

function Details(): JSX.Element | null {
  const [found, basis] = [detail.result, entries.result];
  if (!found || !basis) return null;
  const { item, row, residue, relation, position } = found;
  // The mark has its own card.
  if (row.vector.join() === mark.value) return null;
  const { width, height } = screen.value;
  const [x, y, radius] = ring.value ?? [0, 0, 0];
  const clamp = (value: number, most: number): string => `${Math.max(8, Math.min(value, most))}px`;
  // It goes on the side of the ring that has more room.
  const style = {
    ...(x < width / 2 ? { left: clamp(x - radius, width / 4) } : { right: clamp(width - x - radius, width / 4) }),
    ...(y < height / 2
      ? { top: clamp(y + radius + 8, height / 1.5) }
      : { bottom: clamp(height - y + radius + 8, height / 1.5) }),
  };
  const isCoins = row.weight !== "0" && row.weight.length < 10 && row.vector.every((x) => !x.startsWith("-"));
  const tags = row.tags.filter((tag) => tag !== "Frobenius" || !isAnswerHidden.value);
  return (
    <div class="tip" style={style}>
      <strong>
        {nameOf(item)} <span class="math">{vectorText(row.vector)}</span>
      </strong>
      {tags.length > 0 && ` · ${tags.join(", ")}`}
      {isCoins && (
        <div aria-hidden="true">
          <Handful piles={row.vector.map((count, axis) => ({ count, value: basis[axis + 1] ?? "" }))} />
        </div>
      )}
      <div>
        weight{" "}
        <span class="math">
          {isCoins && `${cellText(row.vector, basis)} = `}
          {elided(row.weight)}
        </span>
      </div>
      <div>
        remainder <span class="math">{elided(residue)}</span> after ÷ <span class="math">{elided(basis[0] ?? "")}</span>
      </div>
      {relation && (
        <div>
          left out, as{" "}
          <span class="math">
            {sumText(row.vector, basis.slice(1))} = {sumText(relation, basis)}
          </span>
        </div>
      )}
      {!position && <div>{face.value === "staircase" ? "not in this slice" : "only on the staircase"}</div>}
    </div>
  );
}

export function Tip(): JSX.Element {
  return (
    <div role="status" aria-label="Pointed at">
      <Details />
    </div>
  );
}
