// The legend, whose entries switch the layers, and what it has to say about them.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Layer } from "../generated/core.js";
import { Button, SmallButton } from "../parts/controls";
import { cssColour } from "../parts/format";
import { defining, explain } from "../parts/terms";
import { LAYERS, LAYER_TERMS, QUIET_LAYERS, hasProtoelbows } from "../state/layers";
import { isShowing, show } from "../state/show";
import { overview, settings } from "../state/solution";
import { staging } from "../state/staging";
import { isAnswerHidden, isSpare, state, toggleLayer } from "../state/store";
import { useCover } from "./covers";
import { remarksOn } from "./remarks";
import { summary } from "./stage";
import { symbolOf } from "./symbols";

/** These are in the legend whether they are on or off. */
const MAIN_LAYERS: readonly Layer[] = ["frobenius", "corners", "elbows", "protoelbows"];
/** These are the picture itself, which the answer explains. Only the menu has them. */
const SHAPE_LAYERS: readonly Layer[] = ["domain", "fills"];

function Swatch({ layer, colour }: { layer: Layer; colour: string }): JSX.Element {
  return (
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <path d={symbolOf(layer, summary.value?.flat ?? false, state.look.value)} fill={colour} fill-rule="evenodd" />
    </svg>
  );
}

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

/** A definition stands beside the whole list, since beside its entry it would cover others. */
function listOf(entry: HTMLElement): HTMLElement {
  return entry.parentElement ?? entry;
}

/** A click switches its layer. A finger cannot hover, so a tap explains the layer, and offers to hide it. */
function Entry({ layer, colour, isOn }: { layer: Layer; colour: string; isOn: boolean }): JSX.Element {
  const isTouched = useRef(false);
  const press = (button: HTMLElement): void => {
    if (isShowing.value) return explain(layer, listOf(button));
    if (!isTouched.current || !isOn) toggleLayer(layer);
    if (isTouched.current) explain(layer, listOf(button), { label: "Hide it", act: () => toggleLayer(layer) });
    isTouched.current = false;
  };
  const hasShades = layer === "fills" && isOn;
  return (
    <Button
      class="layer"
      aria-pressed={isOn}
      onPointerDown={(event) => (isTouched.current = event.pointerType !== "mouse")}
      onClick={(event) => press(event.currentTarget)}
      {...defining(layer, listOf)}
    >
      {!hasShades && <Swatch layer={layer} colour={colour} />}
      {LAYER_TERMS[layer][0]}
      {hasShades && <Shades />}
    </Button>
  );
}

function isOn(layer: Layer): boolean {
  const isDirected = staging.value.asksFirst || isShowing.value;
  return settings.value.layers.includes(layer) || (!isDirected && state.layers.value.includes(layer));
}

/** The entries of those layers that this kind of picture has. */
function entriesOf(layers: readonly Layer[]): JSX.Element[] {
  const colours = new Map(summary.value?.layers);
  return layers.flatMap((layer) => {
    const colour = colours.get(layer);
    return colour ? [<Entry key={layer} layer={layer} colour={colour} isOn={isOn(layer)} />] : [];
  });
}

export function LayersMenu(): JSX.Element {
  return <div class="layers">{entriesOf(LAYERS)}</div>;
}

export function Legend(): JSX.Element {
  const unlisted = isSpare.value ? QUIET_LAYERS : [...QUIET_LAYERS, ...SHAPE_LAYERS];
  const others = LAYERS.filter((layer) => isOn(layer) && !unlisted.includes(layer));
  const listed = new Set(isSpare.value || isShowing.value ? others : [...MAIN_LAYERS, ...others]);
  return (
    <div ref={useCover<HTMLDivElement>()} class="legend" role="group" aria-label="Legend">
      {entriesOf([...listed])}
      {summary.value?.key.map(({ name, colour, like }) => (
        <span key={name} class="layer">
          <Swatch layer={like} colour={cssColour(colour)} />
          {name}
        </span>
      ))}
    </div>
  );
}

export function Remarks(): JSX.Element | null {
  const remarks = summary.value ? remarksOn(summary.value) : [];
  const offersShow = hasProtoelbows(summary.value, settings.value) && !isSpare.value && !isShowing.value;
  if (remarks.length === 0 && !offersShow) return null;
  return (
    <p class="remarks aside">
      {remarks.join(" ")}{" "}
      {offersShow && <SmallButton onClick={() => (show.value = "protoelbows")}>How do they become elbows?</SmallButton>}
    </p>
  );
}
