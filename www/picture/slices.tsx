// For five or more coins: the strip of slices, the choice of axes, and a slider for each further axis.
import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Screen, Summary, Thumbnail } from "../generated/core.js";
import { Button, Choice, Slider, SmallButton } from "../parts/controls";
import { elided, plural } from "../parts/format";
import { HOME_VIEW, type SlicePart } from "../state/model";
import { entries, pointAt } from "../state/solution";
import { state, update } from "../state/store";
import { currentViewer, summary } from "./stage";

/** Sliders for more hidden axes than this could not be told apart. */
const MOST_SLIDERS = 40;
const THUMBNAIL: Screen = { width: 96, height: 72, boldness: 0.6 };
/** While the view spins, thumbnails take at most this share of the time. */
const SHARE_OF_TIME = 0.15;

function generator(axis: number): string {
  return `× ${elided(entries.result?.[axis + 1] ?? "", 14)}`;
}

function withoutAxes(axes: number[]): SlicePart[] {
  return state.slice.value.filter((part) => part === "all" || !axes.includes(part[0]));
}

/** It resets the zoom and the pan, which would crop the new layout. */
function showSlice(slice: SlicePart[]): void {
  pointAt(undefined);
  update({ slice, view: { ...state.view.value, zoom: 1, pan: HOME_VIEW.pan } });
}

export function enlarge({ coordinates }: Thumbnail): void {
  const others = withoutAxes(coordinates.map(([axis]) => axis)).filter((part) => part !== "all");
  const isShort = (axis: number): boolean => summary.value?.shortAxes.includes(axis) ?? false;
  showSlice([...others, ...coordinates.map(([axis, at]): SlicePart => [axis, isShort(axis) ? Number(at) : at])]);
}

/** The address of each thumbnail's image, which follows the view once a drag has let go of it. */
function useThumbnailImages(): string[] {
  const images = useSignal<string[]>([]);
  const pace = useRef({ timer: 0, restUntil: 0 }).current;
  const draw = (): void => {
    const start = performance.now();
    const drawings = currentViewer()?.thumbnails(THUMBNAIL) ?? [];
    images.value = drawings.map((svg) => `data:image/svg+xml,${encodeURIComponent(svg)}`);
    [pace.timer, pace.restUntil] = [0, start + (performance.now() - start) / SHARE_OF_TIME];
  };
  useSignalEffect(() => {
    void [state.view.value, summary.value];
    pace.timer ||= window.setTimeout(draw, pace.restUntil - performance.now());
  });
  useEffect(() => () => clearTimeout(pace.timer), [pace]);
  return images.value;
}

function Strip({ thumbnails, isSampled }: Summary): JSX.Element {
  const images = useThumbnailImages();
  const strip = useRef<HTMLDivElement>(null);
  const enlarged = thumbnails.findIndex(({ isEnlarged }) => isEnlarged);
  useEffect(() => {
    const [list, button] = [strip.current, strip.current?.children[enlarged]];
    if (!list || !(button instanceof HTMLElement)) return;
    const [left, right] = [button.offsetLeft, button.offsetLeft + button.offsetWidth];
    list.scrollLeft = Math.min(left, Math.max(list.scrollLeft, right - list.clientWidth));
  }, [enlarged, thumbnails.length]);
  return (
    <div class="strip" role="group" aria-label="Slices">
      <Button onClick={() => showSlice(["all", ...state.slice.value])}>
        Show {isSampled ? plural(thumbnails.length, "sample slice") : `all ${plural(thumbnails.length, "slice")}`}
      </Button>
      <div ref={strip}>
        {thumbnails.map((thumbnail, i) => (
          <Button
            key={i}
            class={thumbnail.holdsFrobenius ? "marked" : undefined}
            aria-label={`The slice ${thumbnail.caption.join(" ")}${thumbnail.holdsFrobenius ? ", which holds F" : ""}`}
            aria-pressed={thumbnail.isEnlarged}
            onClick={() => enlarge(thumbnail)}
          >
            <img src={images[i]} alt="" width={THUMBNAIL.width} height={THUMBNAIL.height} />
            <span>{thumbnail.caption.join("\n")}</span>
          </Button>
        ))}
      </div>
    </div>
  );
}

/** The three axes that every slice has. */
export function AxisChoices({ axes }: Pick<Summary, "axes">): JSX.Element {
  const options = (entries.result ?? []).slice(1).map((_, axis) => [axis, generator(axis)] as const);
  // Choosing an axis that is already on show swaps the two.
  const choose = (place: number, axis: number): void =>
    update({
      axes: axes.map((old, i) => (i === place ? axis : old === axis ? (axes[place] ?? old) : old)),
      slice: state.slice.value.filter((part) => part === "all"),
    });
  return (
    <div class="row">
      {axes.map((axis, place) => (
        <Choice
          key={place}
          label={`${"xyz"[place] ?? ""} axis`}
          value={axis}
          options={options}
          onChange={(chosen) => choose(place, chosen)}
        />
      ))}
    </div>
  );
}

export function FurtherAxes({ sliders }: Pick<Summary, "sliders">): JSX.Element {
  const asked = (axis: number): number | undefined => {
    const position = state.slice.value.find((part) => part[0] === axis)?.[1];
    return typeof position === "number" ? position : undefined;
  };
  return (
    <>
      {sliders
        .filter(({ steps }) => steps > 0)
        .slice(0, MOST_SLIDERS)
        .map(({ axis, steps, position, last, value }) => (
          <Slider
            key={axis}
            label={generator(axis)}
            max={steps}
            stopsAt={last}
            value={asked(axis) ?? position}
            shown={value}
            onInput={(to) => update({ slice: [...withoutAxes([axis]), [axis, to]] })}
          />
        ))}
    </>
  );
}

export function Slices(): JSX.Element | null {
  const shown = summary.value;
  if (!shown?.thumbnails.length) return null;
  if (!state.slice.value.includes("all")) return <Strip {...shown} />;
  const others = state.slice.value.filter((part) => part !== "all");
  return (
    <div class="strip back" role="group" aria-label="Slices">
      <SmallButton onClick={() => showSlice(others)}>Back to one slice</SmallButton>
      <span class="aside">or choose one {shown.isSampled ? "of this sample" : "in the picture"}.</span>
    </div>
  );
}
