// Movement in the picture that needs a new scene for each frame.
import { prefersStillness } from "./device";
import { picture } from "./solution";

/** Reports a share that grows to 1 in so many milliseconds, as often as the picture can follow. */
export function animate(milliseconds: number, report: (share: number) => void, abort: AbortSignal): void {
  const start = performance.now();
  const advance = (): void => {
    if (abort.aborted) return;
    const share = prefersStillness() ? 1 : Math.min(1, (performance.now() - start) / milliseconds);
    // A new request would drop the scene that is on its way, and a slow machine would then show none.
    if (picture.latestResult || share === 1) report(share);
    if (share < 1) requestAnimationFrame(advance);
  };
  advance();
}
