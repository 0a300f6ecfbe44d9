// The later stages of the algorithm: from protoelbows, by way of elbows, to the Frobenius corner.
import type { DecimalTrade } from "../../generated/core.js";
import { cellText, count, elided } from "../../parts/format";
import { Term } from "../../parts/terms";
import { tradeText } from "../../parts/trades";
import { RIGHT, choiceTask, wrong, type Known, type Option, type Task } from "../step";
import { Table, point, short, stage, working, workingsOf } from "./stage";

/** The positions of the slider that moves the protoelbows. */
const SLIDE_STEPS = 20;

const isNegative = (x: string): boolean => x.startsWith("-");
const negated = (vector: string[]): string[] =>
  vector.map((x) => (isNegative(x) ? x.slice(1) : x === "0" ? x : `-${x}`));
const negativePart = (vector: string[]): string[] => vector.map((x) => (isNegative(x) ? x.slice(1) : "0"));

/** The options in the order of their labels, which says nothing of which is right. Of equal labels the first stays. */
function sortedChoice(options: Option[]): Task {
  const distinct = options.filter(([label], i) => options.findIndex(([other]) => other === label) === i);
  return choiceTask(distinct.toSorted(([x], [y]) => x.localeCompare(y, "en", { numeric: true })));
}

/** The protoelbow that the questions are about: one with a negative count and a positive weight, if there is one. */
function exampleCut(known: Known): DecimalTrade {
  const { cuts } = workingsOf(known);
  const example = cuts.find(({ protoelbow, taken }) => protoelbow.some(isNegative) && taken[0] !== "0") ?? cuts[0];
  if (!example) throw new Error("Every lattice has a protoelbow.");
  return example;
}

const protoelbows = stage(4, ["protoelbows"], {
  title: "Protoelbows",
  advice: {
    minutes: 5,
    say: "Have each pair of students check one trade in the table. Every one is an equation between coins.",
    mistake: "Taking the vector whose first entry is positive. It is the weight that decides.",
  },
  script(known) {
    const { coins, isRevealed } = known;
    const [{ cuts }, example] = [workingsOf(known), exampleCut(known)];
    const evidence =
      example.taken[0] === "0"
        ? "Both weigh 0. On such a tie we keep the one whose first nonzero entry is negative."
        : "Its weight is negative, so its positive coins are the lighter side of the trade.";
    return {
      words: (
        <>
          List the lattice points of the <Term is="expanded">expanded box</Term>, which reaches one step past the domain
          in every direction. They come in opposite pairs. From each pair keep the one that lies above{" "}
          <Term is="zero">weight 0</Term>.
        </>
      ),
      question: `Weigh these two with the coins ${point(coins.slice(1))}. Which do we keep?`,
      task: sortedChoice([
        [point(example.protoelbow), RIGHT],
        [point(negated(example.protoelbow)), wrong(evidence)],
      ]),
      answer: (
        <>
          Those that we keep, such as {point(example.protoelbow)}, are the <Term is="protoelbows">protoelbows</Term>.
          Each trades its positive coins for its negative ones, with coins of {short(known.a)} to make up the
          difference.
        </>
      ),
      board: working(
        isRevealed ? (
          <Table
            headings={["protoelbow", "its trade"]}
            rows={cuts.map((cut) => [point(cut.protoelbow), tradeText(cut, coins)])}
          />
        ) : (
          <p>
            A shortcut (§13) has shrunk the box of the last stage, to keep the list short. Either box gives the same
            elbows.
          </p>
        ),
        "§4 and §9",
        ["for each lattice X within ±k:", "  keep X if W(X) > 0, or if", "  W(X) = 0 and X starts negative"],
      ),
      picture: { moreLayers: isRevealed ? ["protoelbows"] : [] },
    };
  },
});

const preelbows = stage(5, [], {
  title: "Preelbows",
  advice: {
    minutes: 5,
    say: "Write the trade on the board. Both sides have one remainder, so ask which side can never be the lightest way to reach it.",
    mistake: "Dropping the minus signs. The negative coins are what we get in the trade, and not what we give.",
  },
  isAnimated: true,
  script(known) {
    const [{ cuts }, example] = [workingsOf(known), exampleCut(known)];
    const { protoelbow, preelbow } = example;
    const slid = known.position ?? Math.round(known.progress * SLIDE_STEPS);
    const both = protoelbow.map((x) => x.replace("-", ""));
    return {
      words: (
        <>
          The protoelbow {point(protoelbow)} says that <span class="math">{tradeText(example, known.coins)}</span>.
          Coins of {short(known.a)} do not count towards a point's weight.
        </>
      ),
      question: "Which is the least point that this trade puts outside the domain?",
      task: sortedChoice([
        [point(preelbow), RIGHT],
        [
          point(negativePart(protoelbow)),
          wrong("Those are the coins that the trade gives us, so it says nothing against them."),
        ],
        [point(both), wrong("That is outside too, but the trade can be made with fewer coins in hand.")],
      ]),
      answer: (
        <>
          Set each negative count to zero, which leaves the coins that can be traded away: {point(preelbow)}. Such a{" "}
          <Term is="preelbows">preelbow</Term> is outside the domain, and so is every point beyond it.
        </>
      ),
      slider: { label: "Slide", value: slid, max: SLIDE_STEPS, shown: `${(100 * slid) / SLIDE_STEPS}%` },
      board: working(
        <Table
          headings={["protoelbow", "preelbow"]}
          rows={cuts.map((cut) => [point(cut.protoelbow), known.isRevealed ? point(cut.preelbow) : "?"])}
        />,
        "§4, and §7, step 6",
        ["for each protoelbow X:", "  preelbow ← max(X, 0),", "    entry by entry"],
      ),
      picture: { activity: { preelbows: slid / SLIDE_STEPS } },
    };
  },
});

const elbows = stage(6, ["domain", "elbows", "box"], {
  title: "Elbows",
  advice: {
    minutes: 5,
    say: "Ask for each preelbow: is there another that is no larger in any entry? Have the class strike out the table before you reveal it.",
    mistake:
      "Comparing weights or lengths. One point is beyond another only if it is at least as large in every entry.",
  },
  script(known) {
    const { isRevealed, elbowCount } = known;
    const cuts = workingsOf(known).cuts.filter(
      (cut, i, all) => all.findIndex((other) => other.preelbow.join() === cut.preelbow.join()) === i,
    );
    const struck = cuts.find(({ beyond }) => beyond && cuts.some(({ preelbow }) => preelbow.join() === beyond.join()));
    const kept = cuts.filter(({ beyond }) => !beyond).slice(0, 2);
    const options = kept.map(({ preelbow }): Option => [
      point(preelbow),
      wrong("No other preelbow is at most that one in every entry."),
    ]);
    const fate = ({ beyond }: DecimalTrade): string => (beyond ? `beyond ${point(beyond)}` : "an elbow");
    return {
      words: (
        <>
          A preelbow cuts away all that lies beyond it. So one that is at least another in every entry, and so{" "}
          <em>dominates</em> it, cuts away nothing new.
        </>
      ),
      question: "Which of these can be struck out?",
      task: sortedChoice([...options, struck ? [point(struck.preelbow), RIGHT] : ["None of them", RIGHT]]),
      answer: (
        <>
          {struck?.beyond ? `${point(struck.preelbow)} dominates ${point(struck.beyond)}, so it goes. ` : ""}Those that
          dominate no other are the <Term is="elbows">elbows</Term>. There {elbowCount === 1 ? "is" : "are"}{" "}
          {count(elbowCount)}, and what they leave is the domain. None is missed: an elbow, less the cell of its
          remainder, is a protoelbow.
        </>
      ),
      board: working(
        <Table
          headings={["preelbow", "it is"]}
          rows={cuts.map((cut) => [
            isRevealed && cut.beyond ? <s>{point(cut.preelbow)}</s> : point(cut.preelbow),
            isRevealed ? fate(cut) : "?",
          ])}
        />,
        "§10",
        ["for each preelbow P:", "  strike P out if another", "    is ≤ P in every entry"],
      ),
      picture: isRevealed
        ? { activity: "domination", moreLayers: ["domain", "elbows", "preelbows"] }
        : { activity: { preelbows: 1 } },
    };
  },
});

const corners = stage(7, ["corners"], {
  title: "Corners",
  advice: {
    minutes: 6,
    say: "Start from the origin, and push out along each axis until an elbow stops you. Ask which entry of each elbow does the stopping.",
    mistake: "Forgetting to subtract 1. The elbow itself is outside the domain.",
  },
  script(known) {
    const { coins, isRevealed } = known;
    const found = workingsOf(known).corners;
    const { cell = [], blockers = [] } = found[0] ?? {};
    const outer = blockers.map((elbow, axis) => elbow[axis] ?? "");
    const blocking = blockers
      .slice(0, 4)
      .map((elbow, axis) => `${point(elbow)} on the ${short(coins[axis + 1] ?? "")}s`);
    return {
      words: (
        <>
          A <Term is="corners">corner</Term> is a cell from which one more coin of any kind leads beyond an elbow. So
          each corner is blocked by one elbow in each direction.
        </>
      ),
      question: `Which corner is blocked by ${blocking.join(", and by ")}${blockers.length > 4 ? ", and so on" : ""}?`,
      task: sortedChoice([
        [point(cell), RIGHT],
        [
          point(outer),
          wrong(`That is at least ${point(blockers[0] ?? [])} in every entry, so it is outside the domain.`),
        ],
        [
          point([outer[0] ?? "", ...cell.slice(1)]),
          wrong(`That is still at least ${point(blockers[0] ?? [])} in every entry.`),
        ],
      ]),
      answer: (
        <>
          From each blocking elbow take the entry on its own axis, less 1. That gives {point(cell)}. Weight grows along
          every axis, so the heaviest cell is one of the corners.
        </>
      ),
      board: working(
        <Table
          headings={["blocked, axis by axis, by", "corner"]}
          rows={found.map((corner) => [corner.blockers.map(point).join(", "), isRevealed ? point(corner.cell) : "?"])}
        />,
        "§11",
        [
          "for each axis j:",
          "  choose an elbow E_j",
          "  c_j ← (entry j of E_j) − 1",
          "keep C if it is in the domain",
          "  and each C + e_j dominates E_j",
        ],
      ),
      picture: { activity: "blockers", moreLayers: isRevealed ? ["corners"] : [] },
    };
  },
});

const farthest = stage(8, ["fills"], {
  title: "Frobenius corner",
  advice: {
    minutes: 4,
    say: "Go back over the stages, and ask which of them looked at the cells one by one. None did. Then type coins of a hundred digits.",
    mistake: "Giving the corner's weight as the answer. It can be made, and the last gap is one first coin less.",
  },
  script(known) {
    const { coins, a, g, isRevealed } = known;
    const found = workingsOf(known).corners;
    const [heaviest, ...others] = found;
    const options = others
      .slice(0, 2)
      .map(({ cell, weight }): Option => [point(cell), wrong(`It weighs ${short(weight)}. Another is heavier.`)]);
    const listed = isRevealed ? found : found.toSorted((x, y) => x.cell.join().localeCompare(y.cell.join()));
    return {
      words: (
        <>
          A cell's weight is the first amount of its remainder that can be made. So the heaviest corner, the{" "}
          <Term is="frobenius">Frobenius corner</Term>, belongs to the remainder that is reached last.
        </>
      ),
      question: `Weigh them with the coins ${point(coins.slice(1))}. Which corner is the heaviest?`,
      task: sortedChoice([[point(heaviest?.cell ?? []), RIGHT], ...options]),
      answer: (
        <>
          Take the first coin from its weight, and you have the last amount that cannot be made:{" "}
          <span class="math">
            {cellText(heaviest?.cell ?? [], coins)} − {elided(a, 12)} = <strong>{elided(g)}</strong>
          </span>
          .
        </>
      ),
      board: working(
        <Table
          headings={["corner", "weight"]}
          rows={listed.map(({ cell, weight }) => [point(cell), isRevealed ? short(weight) : "?"])}
        />,
        "§7, steps 8 and 9",
        ["F ← the corner of greatest weight", "g ← W(F) − a"],
      ),
      picture: { moreLayers: isRevealed ? ["fills"] : [] },
    };
  },
});

export const STAGES_OF_CUTTING = [protoelbows, preelbows, elbows, corners, farthest];
