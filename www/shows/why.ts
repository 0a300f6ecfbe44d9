// The argument that g is the heaviest weight less a.
import type { Layer } from "../generated/core.js";
import { cellName, kindsText } from "../parts/format";
import type { Script } from "./script";

/** Past these, the columns are too fine to follow, or their numbers too long to read. */
const [LARGEST_A, MOST_DIGITS] = [200, 6];
const layers: Layer[] = ["domain", "fills", "frobenius", "axes"];

export const why: Script = {
  title: "Why",
  suits: ({ coins, overview }) => Number(coins[0]) <= LARGEST_A && overview.greatestWeight.length <= MOST_DIGITS,
  fallbackCoins: (count) => ({ 2: "5, 7", 3: "7, 11, 17" })[count] ?? "11, 15, 19, 27",
  captions({ coins, overview: { greatestWeight } }) {
    const [[a = "", ...others], cell] = [coins, cellName(coins)];
    const difference = `${greatestWeight} − ${a} = ${Number(greatestWeight) - Number(a)}`.replaceAll(" ", "\u00a0");
    return [
      {
        words: `Each ${cell} is a handful of ${kindsText(others)}, and weighs their total. Each remainder after ÷ ${a} keeps only its lightest.`,
        settings: { layers, allSlices: true },
      },
      {
        words: `Write the amounts in rows of ${a}, with a column for each remainder. Each ${cell} lands on its weight.`,
        face: "columns",
        settings: { layers, allSlices: true, fillProgress: 0 },
      },
      {
        words: `Adding one ${a} moves down one row. So below each ${cell}, the whole column can be made.`,
        face: "columns",
        settings: (share) => ({ layers, fillProgress: share }),
      },
      {
        words: `Take the ${a}s out of any payment, and a handful of the same column is left. So nothing above a ${cell} can be made.`,
        face: "columns",
        settings: { layers, fillProgress: 1 },
      },
      {
        words: `The heaviest ${cell}, ${greatestWeight}, sits lowest. One row up is the last amount that cannot be made: ${difference}.`,
        face: "columns",
        settings: { layers },
      },
    ];
  },
};
