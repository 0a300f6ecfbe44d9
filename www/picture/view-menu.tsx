// The buttons that move the view, for those who cannot drag it or want an exact angle.
import type { JSX } from "preact";
import type { View } from "../generated/core.js";
import { Button, IconButton, Switch } from "../parts/controls";
import { ARROWS } from "../parts/keys";
import { state } from "../state/store";
import { KEY_STEP, ZOOM_STEP } from "./gestures";
import { drag, isSpinning, summary, zoom } from "./stage";

const ALONG: readonly (readonly [string, Partial<View>])[] = [
  ["x", { yaw: 0, pitch: 0 }],
  ["y", { yaw: 90, pitch: 0 }],
  ["z", { yaw: 270, pitch: 90 }],
];

function look(change: Partial<View>): void {
  isSpinning.value = false;
  state.view.value = { ...state.view.value, ...change };
}

function Nudges({ verb, slides }: { verb: string; slides: boolean }): JSX.Element {
  return (
    <div class="row labelled">
      <span>{verb}</span>
      {Object.entries(ARROWS).map(([key, [x, y]], i) => (
        <Button
          key={key}
          aria-label={`${verb} ${key.slice(5).toLowerCase()}`}
          onClick={() => drag(x * KEY_STEP, y * KEY_STEP, slides)}
        >
          {"←→↑↓"[i]}
        </Button>
      ))}
    </div>
  );
}

export function ViewMenu(): JSX.Element {
  const isSolid = summary.value?.flat === false;
  return (
    <>
      <div class="row labelled">
        <span>Zoom</span>
        <IconButton name="Zoom in" icon="M3 8h10M8 3v10" onClick={() => zoom(ZOOM_STEP)} />
        <IconButton name="Zoom out" icon="M3 8h10" onClick={() => zoom(1 / ZOOM_STEP)} />
      </div>
      <Nudges verb="Slide" slides />
      {isSolid && (
        <>
          <Nudges verb="Turn" slides={false} />
          <div class="row labelled">
            <span>Look along</span>
            {ALONG.map(([axis, angles]) => (
              <Button key={axis} aria-label={`Look along ${axis}`} onClick={() => look(angles)}>
                {axis}
              </Button>
            ))}
          </div>
          <Switch label="Spin" on={isSpinning.value} onChange={(on) => (isSpinning.value = on)} />
          <Switch
            label="No perspective"
            on={state.view.value.orthographic}
            onChange={(orthographic) => look({ orthographic })}
          />
        </>
      )}
    </>
  );
}
