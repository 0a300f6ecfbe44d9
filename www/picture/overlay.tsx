// What lies over the canvas: labels, rulers, and the details of what is pointed at.
import type { JSX } from "preact";
import type { Annotations, Item } from "../generated/core.js";
import { cellText, elided, sumText, vectorText } from "../parts/format";
import { detail, entries } from "../state/solution";
import { isAnswerHidden } from "../state/store";
import { NO_ANNOTATIONS, annotations, hasWebGl, ring, screen } from "./stage";

function Strokes(props: { name?: string; strokes: Annotations["strokes"]; width: number }): JSX.Element | null {
  if (props.strokes.length === 0) return null;
  const path = props.strokes.map(([x, y, u, v]) => `M${x} ${y}L${u} ${v}`).join("");
  return <path class={props.name} stroke-width={props.width * screen.value.boldness} d={path} />;
}

export function Overlay(): JSX.Element {
  // The fallback drawing has its own labels.
  const { texts, strokes, slashes, arrow, borders, markedBorder } = hasWebGl.value ? annotations.value : NO_ANNOTATIONS;
  const circle = ring.value;
  return (
    <svg class="overlay" aria-hidden="true">
      <Strokes name="border" strokes={borders} width={1} />
      <Strokes name="marked" strokes={markedBorder} width={2} />
      <Strokes strokes={strokes} width={1} />
      {texts.map(({ text, at: [x, y], size, role, opacity, upright, onCube }, i) => (
        <text
          key={i}
          class={`label-${role}${onCube ? " on-cube" : ""}`}
          transform={`translate(${x} ${y})${upright ? " rotate(-90)" : ""}`}
          dy="0.35em"
          font-size={size}
          opacity={opacity}
        >
          {text}
        </text>
      ))}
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
      {!position && <div>not in this slice</div>}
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
