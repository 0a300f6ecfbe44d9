// The switch between the faces of the picture. Its fourth button is the staircase with the tiling on.
import type { JSX } from "preact";
import type { PictureFace } from "../generated/core.js";
import { Button } from "../parts/controls";
import { OnDemand } from "../parts/on-demand";
import { entries, face } from "../state/solution";
import { state, update } from "../state/store";

const changing = new OnDemand("The flight", () => import("./change-face"));

const CHOICES: readonly (readonly [name: string, PictureFace, isTiled: boolean])[] = [
  ["Staircase", "staircase", false],
  ["Columns", "columns", false],
  ["Graph", "graph", false],
  ["Tiling", "staircase", true],
];

/** Resolves once the cells have flown to their places. If it is aborted before they start, the face stays. */
export async function showFace(next: PictureFace, isTiled = false, abort?: AbortSignal): Promise<void> {
  const set = (): void => {
    if (abort?.aborted) return;
    const others = state.layers.value.filter((layer) => layer !== "tiling");
    update({ face: next, build: undefined, layers: isTiled ? [...others, "tiling"] : others });
  };
  const loaded = await changing.load();
  return loaded ? loaded.changeFace(next, set) : set();
}

export function FaceSwitch(): JSX.Element {
  // Slices and a single coin have no tiling.
  const coins = entries.result?.length ?? 2;
  const canTile = coins >= 2 && coins <= 4;
  const hasTiling = canTile && face.value === "staircase" && state.layers.value.includes("tiling");
  return (
    <div class="faces" role="group" aria-label="Face of the picture">
      {CHOICES.map(([name, each, isTiled]) => (
        <Button
          key={name}
          aria-pressed={each === face.value && isTiled === hasTiling}
          disabled={isTiled && !canTile}
          onClick={() => void showFace(each, isTiled)}
        >
          {name}
        </Button>
      ))}
    </div>
  );
}
