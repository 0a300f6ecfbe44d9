// One line on a terminal that says what a long run is doing.
import { watchProgress } from "../generated/library.js";
import { guarded } from "../library/load.js";

/** A run that is shorter than this shows nothing. */
const QUIET_MS = 700;
const REDRAW_MS = 200;
const CLEAR_LINE = "\r\x1b[K";

/** Runs a library call. If standard error is a terminal, it shows the progress there, and wipes that at the end. */
export function withProgress<T>(call: () => T): T {
  const terminal = process.stderr;
  if (!terminal.isTTY || process.env["TERM"] === "dumb") return call();
  const started = performance.now();
  let nextDraw = QUIET_MS;
  const draw = (stage: string, fraction?: number): void => {
    const elapsed = performance.now() - started;
    if (elapsed < nextDraw) return;
    nextDraw = elapsed + REDRAW_MS;
    const share = fraction === undefined ? "" : ` ${Math.floor(100 * fraction)}%`;
    // A line that wraps could not be wiped.
    terminal.write(
      CLEAR_LINE + `${Math.floor(elapsed / 1000)} s: ${stage}…${share}`.slice(0, (terminal.columns || 80) - 1),
    );
  };
  guarded(() => watchProgress(draw));
  try {
    return call();
  } finally {
    if (nextDraw > QUIET_MS) terminal.write(CLEAR_LINE);
  }
}
