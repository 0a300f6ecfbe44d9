// The picture with everything that lies on it or under it.
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { IconButton } from "../parts/controls";
import { listText, plural, vectorText } from "../parts/format";
import { construction } from "../state/construction";
import { entries, overview, picture } from "../state/solution";
import { isAnswerHidden, state } from "../state/store";
import { core } from "../worker/module";
import { CellMeaning } from "./meaning";
import { Fallback } from "./fallback";
import { ZOOM_STEP, listenForGestures, resetView } from "./gestures";
import { Legend } from "./legend";
import { Overlay, Tip } from "./overlay";
import { Player, hasPlayer } from "./player";
import { Slices } from "./slices";
import { Sliders } from "./sliders";
import { hasWebGl, isSpinning, mount, summary, zoom } from "./stage";
import { Targets } from "./targets";
import { Waiting } from "./waiting";

function description(): string {
  const [basis, found] = [entries.result, overview.value];
  if (!basis || !found) return "No picture of this basis yet.";
  if (construction.result) return `The table of sums of ${listText(basis.slice(1))}. Its cells follow as buttons.`;
  const elbows = found.elbows.count ?? "0";
  const shapes = ["one cell", "a strip", elbows === "2" ? "a rectangle" : "an L-shaped hexagon", "a staircase"];
  const cut = state.slice.value.includes("all") ? "slices side by side" : "a slice";
  const shape = shapes[basis.length - 1] ?? `a staircase in ${basis.length - 1} dimensions, shown as ${cut},`;
  const corners = found.corners.count === undefined ? "" : ` and ${plural(found.corners.count, "corner")}`;
  const farthest = isAnswerHidden.value ? "" : ` Its heaviest corner is at ${vectorText(found.frobeniusCorner)}.`;
  return `The fundamental domain of ${listText(basis)} is ${shape} with ${plural(elbows, "elbow")}${corners}, in a box of ${vectorText(found.boundingVector)} cells.${farthest}`;
}

function Buttons(): JSX.Element {
  return (
    <div class="view-buttons">
      <IconButton name="Reset view" icon="M2 8l6-6l6 6M4 6.5V14h8V6.5" onClick={resetView} />
      <IconButton name="Zoom in" icon="M3 8h10M8 3v10" onClick={() => zoom(ZOOM_STEP)} />
      <IconButton name="Zoom out" icon="M3 8h10" onClick={() => zoom(1 / ZOOM_STEP)} />
      {summary.value?.flat === false && (
        <IconButton
          name="Spin"
          icon="M13 9a5 5 0 1 1-1-4.5M12.5 1.5V5H9"
          pressed={isSpinning.value}
          onClick={() => (isSpinning.value = !isSpinning.value)}
        />
      )}
    </div>
  );
}

export function Picture(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const isLoaded = core.value !== undefined;
  useEffect(() => {
    if (!isLoaded || !canvas.current) return;
    mount(canvas.current);
    listenForGestures(canvas.current);
  }, [isLoaded]);
  useSignalEffect(() => {
    for (const [layer, colour] of summary.value?.layers ?? [])
      document.documentElement.style.setProperty(`--layer-${layer}`, colour);
  });
  return (
    <section class={hasPlayer.value ? "picture with-player" : "picture"} aria-label="Picture">
      <div class="pinned">
        <div class="stage" aria-busy={!picture.result} data-outdated={!overview.value}>
          <canvas
            ref={canvas}
            role="img"
            tabIndex={0}
            aria-label={description()}
            aria-describedby="picture-keys"
            class={hasWebGl.value && summary.value ? undefined : "blank"}
          />
          <p id="picture-keys" hidden>
            Arrow keys turn the picture, and with Shift they slide it. Plus and minus zoom, and zero resets the view.
          </p>
          {!hasWebGl.value && <Fallback />}
          <Overlay />
          <Waiting />
          <Targets />
          <Tip />
          <Buttons />
        </div>
        <Player />
        <Sliders />
      </div>
      <Slices />
      <CellMeaning />
      <Legend />
    </section>
  );
}
