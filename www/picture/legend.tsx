// The legend, whose entries switch the layers, and what it has to say about them.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Layer } from "../generated/core.js";
import { Button } from "../parts/controls";
import { cssColour, elided } from "../parts/format";
import { defining, explain } from "../parts/terms";
import { verdict } from "../state/amount";
import { LAYERS, LAYER_TERMS, QUIET_LAYERS } from "../state/layers";
import { overview, settings } from "../state/solution";
import { staging } from "../state/staging";
import { isAnswerHidden, isSpare, state, toggleLayer } from "../state/store";
import { useCover } from "./covers";
import { summary } from "./stage";

/** These are in the legend whether they are on or off. */
const MAIN_LAYERS: readonly Layer[] = ["frobenius", "corners", "elbows", "protoelbows"];
/** These are the picture itself, which the answer explains. Only the menu has them. */
const SHAPE_LAYERS: readonly Layer[] = ["domain", "fills"];

const SQUARE = "M2 2h12v12H2z";
const DISK = "M2 8a6 6 0 1 0 12 0a6 6 0 1 0-12 0";
const FRAME = "M1 1h14v14H1zM3 3v10h10V3z";
const LINE = "M1 12l13-10l1.5 2l-13 10z";

/** The shape of a layer's mark, which tells it apart without its colour. */
function shapeOf(layer: Layer): string {
  const flat = summary.value?.flat;
  const shapes: Partial<Record<Layer, string>> = {
    elbows: flat ? DISK : "M8 1l7 13H1z",
    corners: flat && state.look.value === "paper" ? FRAME : SQUARE,
    frobenius: `${SQUARE}M5.5 4v8H7V8.8h3V7.4H7V5.4h3.8V4z`,
    protoelbows: flat ? `${DISK}M6.5 8a1.5 1.5 0 1 1 3 0a1.5 1.5 0 1 1-3 0` : DISK,
    preelbows: "M5 5h6v6H5z",
    lattice: "M5.5 8a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0",
    fills: SQUARE,
    external: "M8 1l7 7l-7 7l-7-7z",
    parallelogram: "M5 3h10l-4 10H1z",
    tiling: "M1 1h6v8h8v6H1z",
    domain: "M1 15V1h5v4h4v5h5v5z",
    box: FRAME,
    expanded: FRAME,
    labels: "M5 4l3-2h2v12H8V5z",
  };
  return shapes[layer] ?? LINE;
}

const SCALE_NOTES = {
  auto: "",
  equal: "",
  fit: "Each axis is scaled to fit.",
  weight: "Each axis is scaled by its coin's value.",
};

/** The shading from the lightest cell to the heaviest, with their weights. */
function Shades(): JSX.Element {
  const greatest = isAnswerHidden.value ? undefined : overview.value?.greatestWeight;
  return (
    <span class="shades" aria-hidden="true">
      0<span />
      {greatest && greatest.length <= 7 ? greatest : "most"}
    </span>
  );
}

/** A click switches its layer. A finger cannot hover, so a tap explains the layer, and offers to hide it. */
function Entry({ layer, colour, isOn }: { layer: Layer; colour: string; isOn: boolean }): JSX.Element {
  const isTouched = useRef(false);
  const press = (button: HTMLElement): void => {
    if (!isTouched.current || !isOn) toggleLayer(layer);
    if (isTouched.current) explain(layer, button, { label: "Hide it", act: () => toggleLayer(layer) });
    isTouched.current = false;
  };
  const hasShades = layer === "fills" && isOn;
  return (
    <Button
      class="layer"
      aria-pressed={isOn}
      onPointerDown={(event) => (isTouched.current = event.pointerType !== "mouse")}
      onClick={(event) => press(event.currentTarget)}
      {...defining(layer)}
    >
      {!hasShades && (
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d={shapeOf(layer)} fill={colour} fill-rule="evenodd" />
        </svg>
      )}
      {LAYER_TERMS[layer][0]}
      {hasShades && <Shades />}
    </Button>
  );
}

function isOn(layer: Layer): boolean {
  return (staging.value.asksFirst ? settings.value.layers : state.layers.value).includes(layer);
}

/** The entries of those layers that this kind of picture has. */
function entriesOf(layers: readonly Layer[]): JSX.Element[] {
  const colours = new Map(summary.value?.layers);
  return layers.flatMap((layer) => {
    const colour = colours.get(layer);
    return colour ? [<Entry key={layer} layer={layer} colour={colour} isOn={isOn(layer)} />] : [];
  });
}

/** An entry that is no layer, and so cannot be switched. */
function Swatch({ name, colour }: { name: string; colour: string }): JSX.Element {
  return (
    <span class="layer">
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={SQUARE} style={{ fill: colour }} />
      </svg>
      {name}
    </span>
  );
}

export function LayersMenu(): JSX.Element {
  return <div class="layers">{entriesOf(LAYERS)}</div>;
}

export function Legend(): JSX.Element {
  const unlisted = isSpare.value ? QUIET_LAYERS : [...QUIET_LAYERS, ...SHAPE_LAYERS];
  const others = LAYERS.filter((layer) => isOn(layer) && !unlisted.includes(layer));
  const listed = new Set(isSpare.value ? others : [...MAIN_LAYERS, ...others]);
  const lit =
    summary.value && !summary.value.refusal && settings.value.lit === state.amount.value
      ? verdict.result?.amount
      : undefined;
  return (
    <div ref={useCover<HTMLDivElement>()} class="legend" role="group" aria-label="Legend">
      {entriesOf([...listed])}
      {summary.value?.key.map(([name, rgba]) => (
        <Swatch key={name} name={name} colour={cssColour(rgba)} />
      ))}
      {lit && <Swatch name={`Cell of ${elided(lit, 9)}`} colour="var(--lit)" />}
    </div>
  );
}

/** What the picture has had to scale, thin or leave out. */
export function Remarks(): JSX.Element | null {
  const { notes = [], scale = "auto" } = summary.value ?? {};
  const notesOn = (layer: Layer): string[] => notes.filter(([other]) => other === layer).map(([, note]) => note);
  const noted = [...new Set(notes.map(([layer]) => layer))];
  const remarks = [
    SCALE_NOTES[scale],
    ...noted.map((layer) => `${LAYER_TERMS[layer][0]}: ${notesOn(layer).join(", and ")}.`),
  ].filter(Boolean);
  return remarks.length > 0 ? <p class="remarks aside">{remarks.join(" ")}</p> : null;
}
