// The first stages of the algorithm: a basis of the lattice, its reduction, and a box round the domain.
import type { Measured, ReductionMove, Workings } from "../../generated/core.js";
import { kindsText, plural } from "../../parts/format";
import { Term } from "../../parts/terms";
import { tradeText } from "../../parts/trades";
import { RIGHT, wrong } from "../../state/verdict";
import { choiceTask, type Option } from "../step";
import {
  Table,
  exampleCut,
  isNegative,
  negated,
  point,
  pointsTask,
  short,
  stage,
  tagsOf,
  working,
  workingsOf,
} from "./stage";

const isPositive = (x: string): boolean => x !== "0" && !isNegative(x);

function weightOf(vector: string[], coins: string[]): bigint {
  return vector.reduce((sum, x, axis) => sum + BigInt(x) * BigInt(coins[axis + 1] ?? 0), 0n);
}

const basis = stage(
  1,
  { before: ["domain"], after: ["domain", "lattice", "triangular"] },
  {
    title: "Lattice basis",
    advice: {
      minutes: 5,
      say: "Ask why the sum of two dots is a dot. Then ask how many cosets the lattice has: that number, the first coin, is its determinant.",
      mistake: "Forgetting that a count can be negative. Those coins are on the other side of the trade.",
    },
    script(known) {
      const [{ coins, isRevealed }, { triangular }, example] = [known, workingsOf(known), exampleCut(known)];
      const [a, { protoelbow }] = [short(known.a), example];
      const option = (at: string[]): Option => {
        const [weight, modulus] = [weightOf(at, coins), BigInt(known.a)];
        const remainder = ((weight % modulus) + modulus) % modulus;
        const evidence = `${point(at)} weighs ${short(String(weight))}, which leaves the remainder ${short(String(remainder))}.`;
        return [`weighs ${short(String(weight))}`, remainder === 0n ? RIGHT : wrong(evidence), at];
      };
      // The other points are near mirror images of the protoelbow, so that all lie well apart.
      const [first = "0", ...rest] = protoelbow;
      const options = [protoelbow, [...negated([first]), ...rest], [String(1n - BigInt(first)), ...negated(rest)]].map(
        option,
      );
      return {
        words: (
          <>
            A point is a handful of {kindsText(coins.slice(1))}, and its <Term is="fills">weight</Term> is their value;
            a negative count is change. The <Term is="domain">domain</Term> has one lightest handful for each remainder
            modulo {a}. Its heaviest cell gives the Frobenius number, and we will find that from the points of remainder
            0.
          </>
        ),
        question: `Tap a point whose weight is a multiple of ${a}.`,
        task: pointsTask(options),
        answer: (
          <>
            Such a point is a trade, as {point(protoelbow)} is <span class="math">{tradeText(example, coins)}</span>.
            These points make a <Term is="lattice">lattice</Term>, with one point in every {a}. Euclid's algorithm gives
            the arrows, a <Term is="triangular">lattice basis</Term>: their whole-number combinations reach every dot.
          </>
        ),
        trade: isRevealed ? example : undefined,
        working: working(
          <Table
            headings={["vector", "weight"]}
            rows={triangular.map(({ vector, weight }) => [point(vector), short(weight)])}
          />,
          "§7, step 1",
          [
            "for each coin b, in order:",
            "  find the fewest bs that the",
            "  coins before b can cancel,",
            "  modulo a (Euclid's algorithm)",
            "  those counts are its vector",
          ],
        ),
        picture: isRevealed ? { sketch: { dots: [[protoelbow, ""]] } } : { tags: tagsOf(options) },
      };
    },
  },
);

/** The basis after so many moves. */
function rowsAfter({ triangular, moves }: Workings, count: number): Measured[] {
  const rows = [...triangular];
  for (const { target, multiples } of moves.slice(0, count))
    rows.splice(target, 1, ...multiples.slice(0, 1).map(([, row]) => row));
  return rows;
}

const ROW_NAMES = "uvwxyz";
const rowName = (index: number): string => ROW_NAMES[index] ?? `v${index + 1}`;

/** "u − 2v": the row that a move shortens, less a multiple of the other. By default that is the best multiple. */
function moveText({ target, source, multiples }: ReductionMove, times = multiples[0]?.[0] ?? "0"): string {
  const size = short(times.replace("-", ""));
  if (size === "0") return rowName(target);
  return `${rowName(target)} ${isNegative(times) ? "+" : "−"} ${size === "1" ? "" : size}${rowName(source)}`;
}

function optionsOfMove(move: ReductionMove): Option[] {
  const least = move.multiples[0]?.[1].squaredLength;
  return move.multiples.map(([times, { vector, squaredLength }]) => [
    moveText(move, times),
    squaredLength === least
      ? RIGHT
      : wrong(`That is ${point(vector)}, of length √${short(squaredLength)}. Another is shorter.`),
    vector,
  ]);
}

const NO_MOVE: Option[] = [
  ["Yes", wrong("Adding or subtracting one vector makes no other shorter.")],
  ["No", RIGHT],
];

const reduction = stage(
  2,
  { before: ["lattice", "triangular"], after: ["lattice", "reduced"], scale: "equal" },
  {
    title: "Reduced basis",
    advice: {
      minutes: 7,
      say: "The options lie on a line, and the best is nearest to the foot of the perpendicular from the origin. Then go through the moves one by one.",
      mistake: "Thinking that a move changes the lattice. It can be undone, so the dots stay the same.",
    },
    isAnimated: true,
    script(known) {
      const workings = workingsOf(known);
      const { moves, isReduced, reduced } = workings;
      const [first] = moves;
      const count = known.position ?? Math.ceil(known.progress * moves.length);
      const [rows, options] = [rowsAfter(workings, count), first ? optionsOfMove(first) : NO_MOVE];
      const ending = isReduced
        ? `After ${plural(moves.length, "move")}, none helps any more.`
        : `We stop after ${moves.length} moves, though more would help.`;
      return {
        words: (
          <>
            A basis of short vectors is quicker to search with. A move subtracts a multiple of one vector from another,
            which leaves the lattice as it is.
          </>
        ),
        question: first ? "Tap the move that ends nearest to the origin." : "Does any move shorten a vector?",
        task: first ? pointsTask(options) : choiceTask(options),
        answer: (
          <>
            {first ? `The best first move is ${moveText(first)}. ${ending}` : "Here no move helps."} Moves like these
            lead to a <Term is="reduced">reduced basis</Term>, whose vectors are short and nearly at right angles.
          </>
        ),
        slider: first && { label: "Moves", value: count, max: moves.length, shown: `${count} of ${moves.length}` },
        working: working(
          <>
            <Table
              headings={["vector", "length"]}
              rows={rows.map(({ vector, squaredLength }, i) => [
                `${rowName(i)}\u00a0=\u00a0${point(vector)}`,
                `√${short(squaredLength)}`,
              ])}
            />
            <p>
              The solver's LLL measures each axis in money, and ends on{" "}
              {reduced
                .slice(0, 4)
                .map(({ vector }) => point(vector))
                .join(", ")}
              {reduced.length > 4 && ", …"}.
            </p>
          </>,
          "§7, step 2",
          ["while some q shortens some p:", "  t ← round(p·q / q·q)", "  p ← p − t·q"],
        ),
        picture: {
          activity: { reduction: count },
          sketch: { dots: rows.map(({ vector }, i) => [vector, rowName(i)]) },
          tags: known.isRevealed ? undefined : tagsOf(options),
        },
      };
    },
  },
);

const bounds = stage(
  3,
  { before: ["lattice", "walk"], after: ["lattice", "walk"] },
  {
    title: "Centre-line bounds",
    advice: {
      minutes: 6,
      say: "Read each option aloud as a trade. Ask why a handful that can make the right one is never the lightest of its remainder.",
      mistake: "Taking the bound to be exact. The walk may pass a nearer lattice point without meeting it.",
    },
    script(known) {
      const [{ coins, isRevealed }, { walks, cuts }] = [known, workingsOf(known)];
      const stops = walks.map((walk) => walk.stop);
      const [stop = exampleCut(known), second] = stops;
      const [coin, box] = [short(coins[1] ?? ""), stops.map(({ preelbow }, axis) => preelbow[axis] ?? "")];
      const mixed = cuts.find(({ protoelbow }) => protoelbow.filter(isPositive).length > 1);
      const option = (at: string[]): Option => {
        if (!isPositive(at[0] ?? "0"))
          return [point(at), wrong(`Its first count, that of the ${coin}s, is not positive.`), at];
        return [
          point(at),
          at.slice(1).some(isPositive) ? wrong("That gives up other coins too: another count is positive.") : RIGHT,
          at,
        ];
      };
      const others = [second, mixed].flatMap((trade) => (trade ? [trade.protoelbow] : []));
      const options = [stop.protoelbow, ...(others.length > 0 ? others : [negated(stop.protoelbow)])].map(option);
      const passed = (points: string[][]): string =>
        points.slice(0, 3).map(point).join(", ") + (points.length > 3 ? ", …" : "");
      return {
        words: (
          <>
            A trade gives up its positive coins. Those that give up just one kind fill a wedge. Walk along its{" "}
            <Term is="walk">centre line</Term>, rounding to the lattice, until you land in it.
          </>
        ),
        question: `Tap the trade that gives up only ${coin}s.`,
        task: pointsTask(options),
        answer: (
          <>
            <span class="math">{tradeText(stop, coins)}</span>, so {short(box[0] ?? "")} or more {coin}s can always be
            traded for a lighter handful. No cell of the domain has so many. One such trade for each axis shuts the
            domain in a box of {point(box)}.
          </>
        ),
        trade: isRevealed ? stop : undefined,
        working: working(
          <Table
            headings={["axis", "meets", "stops at"]}
            rows={walks.map((walk, axis) => [
              `${short(coins[axis + 1] ?? "")}s`,
              passed(walk.points),
              point(walk.stop.protoelbow),
            ])}
          />,
          "§8",
          [
            "for each axis j:",
            "  walk along its centre line",
            "  X ← round to the lattice",
            "  stop if only x_j > 0,",
            "    and W(X) > 0, or W(X) = 0",
            "    and X starts negative",
            "  k_j ← x_j",
          ],
        ),
        picture: isRevealed ? { sketch: { cones: stops.map(({ preelbow }) => preelbow) } } : { tags: tagsOf(options) },
      };
    },
  },
);

export const STAGES_OF_THE_LATTICE = [basis, reduction, bounds];
