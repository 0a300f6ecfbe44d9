// The cost of building a scene, against the length of the numbers and the number of elbows.
import { domain } from "../lib/library/index.js";
import { ifCoprime, randomBasis } from "./bases.mjs";
import { measure, table, time } from "./timing.mjs";
import { answerIn, newWorkerApi } from "../scripts/worker.mjs";

/** @type {import("../www/generated/core.js").Settings} */
export const SETTINGS = {
  layers: ["domain", "fills", "elbows", "corners", "frobenius", "axes"],
  scale: "auto",
  cellLabel: "weight",
  dark: false,
  axes: [],
  slice: [],
  sweep: undefined,
  apart: 0,
  lit: undefined,
};

/** The first seeded basis of four numbers that has 21 elbows.
 * @param {number} digits */
function withEqualElbows(digits) {
  for (let seed = 0; ; seed++) {
    const basis = randomBasis(4, digits, `scene ${seed}`);
    if (ifCoprime(() => domain(basis))?.elbows.length === 21) return basis.join(", ");
  }
}

export function benchScene() {
  const walls = (/** @type {bigint} */ w) => [0n, 1n, w, w + 1n].map((offset) => w * w + offset).join(", ");
  const rows = [
    ["a ≈ 10¹⁰", withEqualElbows(11)],
    ["a ≈ 10¹⁰⁰", withEqualElbows(101)],
    ...[2, 3, 20].map((power) => [`two walls, w = 10^${power}`, walls(10n ** BigInt(power))]),
  ];
  const print = table("scene", "elbows", "building", "triangles");
  const api = newWorkerApi();
  for (const [name = "", text = ""] of rows) {
    const problem = { text };
    const { elbows } = answerIn(api.overview([problem, ["corners"]]));
    // The worker keeps the section of the last settings, so each build gets other ones.
    let dark = false;
    const build = () => answerIn(api.picture([problem, { ...SETTINGS, dark: (dark = !dark) }])).summary.triangles;
    const repeats = 100;
    const { value, milliseconds } = measure(() => Array.from({ length: repeats }, build)[0] ?? 0);
    print(name, elbows.count ?? 0, time(milliseconds / repeats), value);
  }
}
