// The words and the legend under an exported picture, which let it stand alone.
import type { Caption, Layer } from "../generated/core.js";
import { count, elided, listText, vectorText } from "../parts/format";
import { tradeText } from "../parts/trades";
import { LAYER_TERMS, drawnLayers, hasProtoelbows } from "../state/layers";
import { marked } from "../state/mark";
import { currentCaption } from "../state/show";
import { answer, comparison, entries, overview, settings } from "../state/solution";
import { isAnswerHidden } from "../state/store";
import { remarksOn } from "./remarks";
import { comparisonSentences, markSentence } from "./sentences";
import { summary } from "./stage";

/** A caption gives an answer of up to this many digits whole. */
const CAPTION_DIGITS = 42;

const PROTOELBOW_RULE =
  "Setting a protoelbow's negative counts to 0 gives its preelbow. Those that lie beyond no other are the elbows.";

function answerSentence(basis: string[], g: string): string {
  if (g === "-1") return "They can make every amount.";
  const length = g.length > CAPTION_DIGITS ? `, which has ${count(g.length)} digits` : "";
  const sentence = `The largest amount that they cannot make is ${elided(g, CAPTION_DIGITS)}${length}.`;
  const weight = overview.value?.greatestWeight;
  if (!weight || !drawnLayers(summary.value, settings.value).includes("frobenius")) return sentence;
  const where = settings.value.compare ? " in the second picture" : "";
  return `${sentence} That is the blue cell's weight${where}, ${elided(weight)}, less ${elided(basis[0] ?? "")}.`;
}

export function nameInLegend(layer: Layer): string {
  return layer === "fills" ? "Heavier cells" : LAYER_TERMS[layer][0];
}

/** The coins and the answer. Nothing but numbers comes from the typed text. */
export function mainSentences(): string[] {
  const [basis = [], g] = [entries.latestResult, isAnswerHidden.value ? undefined : answer.latestResult?.g];
  const sentences = [`Coins: ${listText(basis)}.`];
  if (g) sentences.push(answerSentence(basis, g));
  if (comparison.latestResult) sentences.push(comparisonSentences(comparison.latestResult, basis, g));
  return sentences;
}

export function caption(): Caption {
  const [sentences, chosen] = [mainSentences(), marked.latestResult];
  if (currentCaption.value) sentences.push(currentCaption.value.words);
  else if (hasProtoelbows(summary.value, settings.value)) sentences.push(PROTOELBOW_RULE);
  if (chosen) {
    const basis = entries.latestResult ?? [];
    const trade = chosen.trade ? `${tradeText(chosen.trade, basis)}. ` : "";
    sentences.push(`${chosen.kind} ${vectorText(chosen.vector, 9)}: ${trade}${markSentence(chosen, basis)}`);
  }
  if (summary.value) sentences.push(...remarksOn(summary.value));
  return { sentences, legend: drawnLayers(summary.value, settings.value).map((layer) => [layer, nameInLegend(layer)]) };
}
