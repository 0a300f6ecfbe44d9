// Timing and printing.

/** The median of up to seven runs. Runs stop once they have taken two seconds.
 * @param {() => number} run gives its own time in milliseconds */
export function median(run) {
  /** @type {number[]} */
  const times = [];
  while (times.length < 7 && times.reduce((sum, time) => sum + time, 0) < 2000) times.push(run());
  return middle(times);
}

/** @param {number[]} values */
export function middle(values) {
  return [...values].sort((x, y) => x - y)[Math.floor(values.length / 2)] ?? NaN;
}

/** @template T
 * @param {() => T} task
 * @returns {{ value: T, milliseconds: number }} */
export function measure(task) {
  /** @type {T[]} */
  const values = [];
  const milliseconds = median(() => {
    const started = performance.now();
    values[0] = task();
    return performance.now() - started;
  });
  return { value: /** @type {T} */ (values[0]), milliseconds };
}

/** @param {number} milliseconds */
export function time(milliseconds) {
  return milliseconds < 999.5
    ? `${Number(milliseconds.toPrecision(2))} ms`
    : `${Number((milliseconds / 1000).toPrecision(3))} s`;
}

/** Starts a Markdown table, and gives the function that prints its rows.
 * @param {string[]} headings */
export function table(...headings) {
  const row = (/** @type {(string | number)[]} */ ...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}

/** The cells for a peer's time, which is infinite if it passed its cap, and for its ratio to ours.
 * @param {number} peerMs
 * @param {number} oursMs
 * @param {number} capMs */
export function ratioCells(peerMs, oursMs, capMs) {
  const [prefix, milliseconds] = peerMs < Infinity ? ["", peerMs] : ["over ", capMs];
  return [prefix + time(milliseconds), `${prefix}${Number((milliseconds / oursMs).toPrecision(2))}×`];
}

/** The most memory that this process has had, which bounds that of any call so far. */
export function peakMegabytes() {
  return Math.round(process.resourceUsage().maxRSS / 1024);
}

/** @typedef {[question: string, size: number, prepare: (size: number) => () => unknown]} Scaling */

/** Times each question at its size, and at ten times that.
 * @param {Scaling[]} rows */
export function printScaling(rows) {
  const print = table("question; its size", "size", "time", "at 10× the size", "peak memory of the process");
  for (const [question, size, prepare] of rows) {
    const times = [size, 10 * size].map((each) => time(measure(prepare(each)).milliseconds));
    print(question, size, ...times, `${peakMegabytes()} MB`);
  }
}
