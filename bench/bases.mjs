// Seeded random bases like the paper's.
import { createHash } from "node:crypto";

/** The result of a task, or nothing if it fails with this code.
 * @template T
 * @param {string} code
 * @param {() => T} task */
function unlessItFailsWith(code, task) {
  try {
    return task();
  } catch (error) {
    if (/** @type {{ code?: string }} */ (error).code === code) return undefined;
    throw error;
  }
}

/** @type {<T>(task: () => T) => T | undefined} */
export const ifCoprime = (task) => unlessItFailsWith("not-coprime", task);

/** @type {<T>(task: () => T) => T | undefined} */
export const ifWithinLimits = (task) => unlessItFailsWith("limit", task);

/** A number from zero up to but not including `bound`, which depends only on the seed.
 * @param {bigint} bound
 * @param {string} seed */
function below(bound, seed) {
  const hash = createHash("shake256", { outputLength: Math.ceil(String(bound - 1n).length * 0.4153) + 8 });
  return BigInt(`0x${hash.update(seed).digest("hex")}`) % bound;
}

/** A basis in rising order between a power of ten and the next. It may share a factor.
 * @param {number} n
 * @param {number} digits
 * @param {string} seed */
export function randomBasis(n, digits, seed) {
  const least = 10n ** BigInt(digits - 1);
  const entry = (/** @type {number} */ i) => least + below(9n * least, `${seed} ${n} ${digits} ${i}`);
  return Array.from({ length: n }, (_, i) => entry(i)).sort((x, y) => (x < y ? -1 : 1));
}

/** @param {bigint[][]} rows
 * @returns {bigint} */
function determinant([first, ...rest]) {
  if (!first) return 1n;
  const minor = (/** @type {number} */ i) => determinant(rest.map((row) => row.filter((_, j) => j !== i)));
  return first.reduce((sum, x, i) => sum + (i % 2 === 0 ? x : -x) * minor(i), 0n);
}

/** @type {(x: bigint, y: bigint) => bigint} */
function gcd(x, y) {
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

/** Four coins of up to so many digits whose relations are three random rows, one or two of them short. The rows have
 * lengths of every size. In a ragged basis, so have the entries within a row. Half of the bases are in rising order.
 * @param {number} digits
 * @param {boolean} isRagged
 * @param {string} seed
 * @returns {bigint[]} */
export function withShortRelations(digits, isRagged, seed) {
  let draws = 0;
  const draw = (/** @type {bigint} */ bound) => below(bound, `${seed} ${draws++}`);
  const share = () => Number(draw(1000n)) / 1000;
  const shortness = () => (draw(2n) === 0n ? 0 : share() ** 3);
  const weights = [shortness(), draw(2n) === 0n ? shortness() : share(), 1];
  const perWeight = ((0.3 + 0.7 * share()) * (digits - 4)) / weights.reduce((sum, weight) => sum + weight);
  const entry = (/** @type {number} */ weight) => {
    const most = 5n * 10n ** BigInt(Math.floor(weight * perWeight * (isRagged && draw(2n) === 0n ? share() ** 2 : 1)));
    return draw(2n * most + 1n) - most;
  };
  const rows = weights.map((weight) => [0, 1, 2, 3].map(() => entry(weight)));
  const minors = [0, 1, 2, 3].map((i) => determinant(rows.map((row) => row.filter((_, j) => j !== i))));
  if (minors.includes(0n)) return withShortRelations(digits, isRagged, `${seed} again`);
  const sizes = minors.map((minor) => (minor < 0n ? -minor : minor));
  const factor = sizes.reduce(gcd);
  const basis = sizes.map((size) => size / factor);
  return draw(2n) === 0n ? basis : basis.sort((x, y) => (x < y ? -1 : 1));
}
