// Seeded random bases like the paper's.
import { createHash } from "node:crypto";

/** The result of a task, or nothing if its random basis shares a factor.
 * @template T
 * @param {() => T} task */
export function ifCoprime(task) {
  try {
    return task();
  } catch (error) {
    if (/** @type {{ code?: string }} */ (error).code === "not-coprime") return undefined;
    throw error;
  }
}

/** A basis in rising order between a power of ten and the next. It may share a factor.
 * @param {number} n
 * @param {number} digits
 * @param {string} seed */
export function randomBasis(n, digits, seed) {
  const least = 10n ** BigInt(digits - 1);
  const entry = (/** @type {number} */ i) => {
    const hash = createHash("shake256", { outputLength: Math.ceil(digits * 0.4153) + 8 });
    return least + (BigInt(`0x${hash.update(`${seed} ${n} ${digits} ${i}`).digest("hex")}`) % (9n * least));
  };
  return Array.from({ length: n }, (_, i) => entry(i)).sort((x, y) => (x < y ? -1 : 1));
}
