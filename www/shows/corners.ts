// The paper's §11: the recursion that finds the corners from the elbows.
import type { Layer, RecursionMove } from "../generated/core.js";
import { plural, vectorText } from "../parts/format";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { coinsOfFigures, type Caption, type Script } from "./script";

const [MOST_ELBOWS, LARGEST_A] = [24, 3000];
const layers: Layer[] = ["domain", "elbows", "axes"];

export const corners: Script = {
  title: "How elbows give corners",
  suits: ({ coins, overview }) =>
    [3, 4].includes(coins.length) && Number(coins[0]) <= LARGEST_A && Number(overview.elbows.count) <= MOST_ELBOWS,
  fallbackCoins: coinsOfFigures,
  async captions({ problem, coins, overview }) {
    const moves = await ask(workers.panel.call("recursion", problem));
    const moveCaption = ({ elbow, corners: found }: RecursionMove, index: number): Caption => ({
      words:
        `The elbow ${vectorText(elbow)} stands against a face, whose own elbows come from those with fewer ${coins[1]}s. ` +
        `It ends in the ${found.length === 1 ? "corner" : "corners"} ${found.map((corner) => vectorText(corner)).join(" and ")}.`,
      settings: { layers, activity: { recursion: index } },
    });
    return [
      {
        words: `One more ${coins[1]} takes any corner beyond some elbow. So we visit each elbow that has ${coins[1]}s in it.`,
        settings: { layers },
      },
      ...moves.map(moveCaption),
      {
        words: `Each face was the same problem in one dimension fewer. Together they gave ${plural(overview.corners.count ?? "", "corner")}, and the heaviest gives the answer.`,
        settings: { layers: [...layers, "fills", "corners", "frobenius"] },
      },
    ];
  },
};
