// The picture, and the controls that lie on it.
import { useSignalEffect } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../parts/controls";
import { listText, plural, vectorText } from "../parts/format";
import { Menu } from "../parts/menu";
import { construction } from "../state/construction";
import { isPhone } from "../state/device";
import { written } from "../state/link";
import { isShowing } from "../state/show";
import { entries, face, overview, picture } from "../state/solution";
import { staging } from "../state/staging";
import { isAnswerHidden, section, state } from "../state/store";
import { core } from "../worker/module";
import { followSize, useCover } from "./covers";
import { CompareButton } from "./compare";
import { Mark } from "./mark";
import { Fallback } from "./fallback";
import { homeView, listenForGestures, resetView } from "./gestures";
import { LayersMenu, Legend, Remarks } from "./legend";
import { Overlay, Tip } from "./overlay";
import { Player, hasPlayer } from "./player";
import { Slices } from "./slices";
import { Sliders } from "./sliders";
import { hasWebGl, isLive, isOutdated, mount, summary } from "./stage";
import { Still } from "./still";
import { Targets } from "./targets";
import { ViewMenu } from "./view-menu";
import { Waiting } from "./waiting";

function description(): string {
  const [basis, found] = [entries.result, overview.value];
  if (!basis || !found) return "No picture of this basis yet.";
  if (face.value === "columns")
    return `The amounts in rows of ${listText(basis.slice(0, 1))}. Each column can be made from its cell down.`;
  if (face.value === "graph")
    return `The remainders after dividing by ${listText(basis.slice(0, 1))}, in a ring, with the shortest path to each from 0.`;
  if (construction.result) return `The table of sums of ${listText(basis.slice(1))}. Its cells follow as buttons.`;
  const elbows = found.elbows.count ?? "0";
  const shapes = ["one cell", "a strip", elbows === "2" ? "a rectangle" : "an L-shaped hexagon", "a staircase"];
  const cut = state.slice.value.includes("all") ? "slices side by side" : "a slice";
  const shape = shapes[basis.length - 1] ?? `a staircase in ${basis.length - 1} dimensions, shown as ${cut},`;
  const corners = found.corners.count === undefined ? "" : ` and ${plural(found.corners.count, "corner")}`;
  const farthest = isAnswerHidden.value ? "" : ` Its heaviest corner is at ${vectorText(found.frobeniusCorner)}.`;
  return `The fundamental domain of ${listText(basis)} is ${shape} with ${plural(elbows, "elbow")}${corners}, in a box of ${vectorText(found.boundingVector)} cells.${farthest}`;
}

function ResetButton(): JSX.Element | null {
  const isAtHome = written("view", { view: state.view.value }) === written("view", { view: homeView() });
  return isAtHome ? null : <IconButton name="Reset view" icon="M2 8l6-6l6 6M4 6.5V14h8V6.5" onClick={resetView} />;
}

function Buttons(): JSX.Element {
  // A lone solid leaves its top right corner empty.
  const isSolid = (summary.value?.framing.emptyCorner ?? 0) > 0;
  return (
    <div ref={useCover<HTMLDivElement>({ isIgnored: isSolid })} class="view-buttons">
      {summary.value && (
        <>
          <ResetButton />
          {!isPhone.value && <CompareButton />}
          {!staging.value.ownsControls && !isShowing.value && (
            <Menu name="Layers" look="small">
              <LayersMenu />
            </Menu>
          )}
          <Menu name="View" look="small">
            <ViewMenu />
          </Menu>
        </>
      )}
    </div>
  );
}

function Stage(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const isLoaded = core.value !== undefined;
  useLayoutEffect(() => void (canvas.current && followSize(canvas.current)), []);
  useEffect(() => {
    if (!isLoaded || !canvas.current) return;
    mount(canvas.current);
    listenForGestures(canvas.current);
  }, [isLoaded]);
  return (
    <div class="stage" aria-busy={!picture.result} data-outdated={isOutdated.value}>
      <Still />
      <canvas
        ref={canvas}
        role="img"
        tabIndex={0}
        aria-label={description()}
        aria-describedby="picture-keys"
        class={hasWebGl.value && isLive.value ? undefined : "blank"}
      />
      <p id="picture-keys" hidden>
        Arrow keys turn the picture, and with Shift they slide it. Plus and minus zoom, and zero resets the view. The
        square brackets point at one cell after another, and Enter chooses it.
      </p>
      {!hasWebGl.value && isLive.value && <Fallback />}
      <Overlay />
      {/* change-face.ts adds canvases here, since foreign nodes among Preact's children count as a page translator's. */}
      <div class="flights" />
      <Waiting />
      <Targets />
      <Tip />
    </div>
  );
}

/** Its children join the controls along the bottom. */
export function Picture({ children }: { children: ComponentChildren }): JSX.Element {
  useSignalEffect(() => {
    for (const [layer, colour] of summary.value?.layers ?? [])
      document.documentElement.style.setProperty(`--layer-${layer}`, colour);
  });
  return (
    <section class={hasPlayer.value ? "picture with-player" : "picture"} aria-label="Picture">
      <Stage />
      <Buttons />
      <Legend />
      <div ref={useCover<HTMLDivElement>()} class="dock">
        <div class="of-scene" inert={isOutdated.value}>
          <Remarks />
          <Slices />
          <Sliders />
        </div>
        {(!section.value || state.embed.value) && <Mark />}
        <Player />
        {children}
      </div>
    </section>
  );
}
