// Works out a show's captions, for the coins in the field or else for small ones.
import { listText } from "../parts/format";
import type { ShowName } from "../state/show";
import { entries, latestOverview, plainProblem } from "../state/solution";
import { ask } from "../worker/job";
import { workers } from "../worker/queue";
import { corners } from "./corners";
import { protoelbows } from "./protoelbows";
import type { Caption, Script, Subject } from "./script";
import { why } from "./why";

export const SCRIPTS: Record<ShowName, Script> = { why, protoelbows, corners };

export interface PreparedShow extends Subject {
  captions: Caption[];
  /** Says so, if the coins are not those in the field. */
  remark?: string;
}

export async function prepareShow(name: ShowName): Promise<PreparedShow> {
  const [script, coins = [], overview] = [SCRIPTS[name], entries.latestResult, latestOverview.value];
  const own = overview && { problem: plainProblem.value, coins, overview };
  if (own && script.suits(own)) return { ...own, captions: await script.captions(own) };

  const problem = { text: script.fallbackCoins(coins.length) };
  const found = await ask(workers.panel.call("overview", problem, []));
  const small = { problem, coins: problem.text.split(", "), overview: found };
  const fault = coins.length < 3 && name !== "why" ? "too few" : "too large or too many";
  const remark = `Coins of ${listText(coins)} are ${fault} to show this, so it uses ${listText(small.coins)}.`;
  return { ...small, remark, captions: await script.captions(small) };
}
