// The paper's §4: protoelbows, then preelbows, then the domination kernel.
import type { Layer } from "../generated/core.js";
import { plural, vectorText } from "../parts/format";
import { tradeText } from "../parts/trades";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { coinsOfFigures, type Script } from "./script";

const [MOST_PROTOELBOWS, MOST_DIGITS] = [150, 6];
const FRAME: Layer[] = ["expanded", "axes"];

export const protoelbows: Script = {
  title: "How protoelbows become elbows",
  suits: ({ coins, overview }) =>
    [3, 4].includes(coins.length) &&
    Number(overview.protoelbows.count) <= MOST_PROTOELBOWS &&
    coins.every((coin) => coin.length <= MOST_DIGITS),
  fallbackCoins: coinsOfFigures,
  async captions({ problem, coins, overview }) {
    const rows = await ask(workers.panel.call("rows", problem, "protoelbows", overview.yielding));
    const trades = rows.flatMap(({ trade }) => trade ?? []);
    const example = trades.find(({ protoelbow }) => protoelbow.some((x) => x.startsWith("-"))) ?? trades[0];
    if (!example) throw new Error("Every elbow comes from a protoelbow.");
    const [all, elbows] = [overview.protoelbows.count ?? "", overview.elbows.count ?? ""];
    return [
      {
        words: `Each of the ${plural(all, "protoelbow")} trades one handful for another, of the same remainder and no more weight.`,
        settings: { layers: ["protoelbows", ...FRAME] },
      },
      {
        words: `${vectorText(example.protoelbow)} says that ${tradeText(example, coins)}. So the first handful is never needed.`,
        settings: (share) => ({
          layers: ["protoelbows", ...FRAME],
          mark: example.protoelbow.join(),
          markProgress: share < 1 ? share : undefined,
        }),
      },
      {
        words: "Setting its negative counts to 0 takes each protoelbow to the handful that it rules out: its preelbow.",
        settings: (share) => ({ layers: ["protoelbows", "preelbows", ...FRAME], activity: { preelbows: share } }),
      },
      {
        words:
          "A preelbow also rules out all that lies beyond it. So one that lies beyond another adds nothing, and is dropped.",
        settings: { layers: ["preelbows", "elbows", "axes"], activity: "domination" },
      },
      {
        words: `The ${elbows} that are left, the domination kernel, are the elbows. What they do not rule out is the shape.`,
        settings: { layers: ["domain", "fills", "elbows", "yielding", "axes"] },
      },
    ];
  },
};
