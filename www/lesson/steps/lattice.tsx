// The first stages of the algorithm: a basis of the lattice, its reduction, and a box round the domain.
import type { JSX } from "preact";
import type { Measured, Workings } from "../../generated/core.js";
import { listText, plural } from "../../parts/format";
import { Term } from "../../parts/terms";
import { RIGHT, choiceTask, wrong, type Option, type Task } from "../step";
import { Algebra } from "./phrases";
import { Table, point, short, stage, working, workingsOf } from "./stage";

const basis = stage(1, [], {
  title: "Lattice basis",
  advice: {
    minutes: 5,
    say: "Check by hand that each vector's weight is a multiple of the first coin. Then ask how many cosets the lattice has.",
    mistake: "Thinking that the determinant depends on the basis that is chosen.",
  },
  script(known) {
    const { triangular } = workingsOf(known);
    const [a, others] = [short(known.a), known.coins.slice(1)];
    const diagonal = triangular.map(({ vector }, axis) => short(vector[axis] ?? "")).join(" × ");
    const hint = wrong(`The basis is triangular, so multiply along its diagonal: ${diagonal}.`);
    return {
      words: (
        <>
          A point counts the coins of {listText(others)}, and its <Term is="fills">weight</Term> is their value. The{" "}
          <Term is="domain">domain</Term> is the lightest point of each remainder modulo {a}; in a tie, more of an
          earlier coin comes first. With negative counts too, remainder 0 gives a <Term is="lattice">lattice</Term>.
        </>
      ),
      question: "What is the lattice's determinant?",
      task: choiceTask([
        ["The first coin", RIGHT],
        ["The coins' product", hint],
        ["It varies", wrong("Any two bases differ by a matrix of determinant ±1.")],
      ]),
      answer: (
        <>
          Its determinant is the first coin, {a}: one point in every {a} has the remainder 0. Euclid's algorithm gives
          this <Term is="triangular">lattice basis</Term> at once, but its vectors can be long and nearly parallel.
        </>
      ),
      board: working(
        <Table
          headings={["vector", "weight"]}
          rows={triangular.map(({ vector, money }) => [point(vector), short(money[0] ?? "")])}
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
      picture: {},
    };
  },
});

/** The basis after so many moves. */
function rowsAfter({ triangular, moves }: Workings, count: number): Measured[] {
  const rows = [...triangular];
  for (const { target, multiples } of moves.slice(0, count))
    rows.splice(target, 1, ...multiples.slice(0, 1).map(([, row]) => row));
  return rows;
}

const ROW_NAMES = "uvwxyz";
const rowName = (index: number): string => ROW_NAMES[index] ?? `row ${index + 1}`;

function moveText(target: number, times: string, source: number): string {
  const size = short(times.replace("-", ""));
  return `${rowName(target)} ${times.startsWith("-") ? "+" : "−"} ${size === "1" ? "" : size}${rowName(source)}`;
}

function Reducing({ workings, count }: { workings: Workings; count: number }): JSX.Element {
  const { moves, isReduced, reduced } = workings;
  const last = moves[count - 1];
  const before = last && rowsAfter(workings, count - 1)[last.target];
  const rows = rowsAfter(workings, count);
  const vectors = (basis: Measured[]): string => basis.map(({ vector }) => point(vector)).join(", ");
  return (
    <>
      <Table
        headings={["vector", "in money", "length"]}
        rows={rows.map(({ vector, money, length }, i) => [
          `${rowName(i)}\u00a0=\u00a0${point(vector)}`,
          point(money),
          short(length),
        ])}
      />
      <p aria-live="polite">
        {last && before
          ? `${rowName(last.target)} became ${moveText(last.target, last.multiples[0]?.[0] ?? "", last.source)}. Its length fell from ${short(before.length)} to ${short(rows[last.target]?.length ?? "")}. `
          : "This is the basis from the stage before. "}
        {count === moves.length && (isReduced ? "No move shortens it. " : "Further moves are left out. ")}
        {count === moves.length &&
          rows.length > 2 &&
          `The solver's LLL, which orders its moves better, ends on ${vectors(reduced.slice(0, 4))}${reduced.length > 4 ? ", …" : ""}.`}
      </p>
    </>
  );
}

function firstMoveTask({ moves: [first], triangular }: Workings): Task {
  if (!first) {
    const none = wrong("Adding or subtracting one vector only lengthens another.");
    return choiceTask([
      ["Some move does", none],
      ["None does", RIGHT],
    ]);
  }
  const { target, source, multiples } = first;
  const best = multiples[0]?.[1].length;
  const option = ([times, { vector, length }]: (typeof multiples)[number]): Option => [
    times === "0" ? `${rowName(target)} as it is` : moveText(target, times, source),
    length === best ? RIGHT : wrong(`That gives ${point(vector)}, of length ${short(length)}. Another is shorter.`),
  ];
  // In the order of their multiples, rotated by the last digit of a length, so that the best has no fixed place.
  const options = multiples.map(option);
  const turn = Number(triangular[0]?.length.at(-1)) % options.length;
  return choiceTask([...options.slice(turn), ...options.slice(0, turn)]);
}

const reduction = stage(2, [], {
  title: "Reduced basis",
  advice: {
    minutes: 7,
    say: "Have the class work in the column of money, where lengths are measured. To shorten p by q, the best multiple is p·q / q·q, rounded. Then go through the moves one by one.",
    mistake: "Judging length by the counts of coins. A vector can gain coins and still get shorter in money.",
  },
  script(known) {
    const workings = workingsOf(known);
    const { moves } = workings;
    const [first] = moves;
    const count = known.position ?? (known.isRevealed ? moves.length : 0);
    return {
      words: (
        <>
          We want a basis of short vectors. Write a vector in money: its weight, and then the value of each kind of coin
          in it. Its length is the usual length of that. A move subtracts a multiple of one vector from another.
        </>
      ),
      question:
        moves.length > 0 ? "Which of these first moves gives the shortest vector?" : "Does any move shorten a vector?",
      task: firstMoveTask(workings),
      answer: (
        <>
          {first && `The best is ${moveText(first.target, first.multiples[0]?.[0] ?? "", first.source)}. `}
          To shorten <var>p</var> by <var>q</var>, the best multiple is the nearest whole number to{" "}
          <Algebra text="$p·q / q·q$" />, in money. It takes {workings.isReduced ? "" : "over "}
          {plural(moves.length, "move")} here. In a <Term is="reduced">reduced basis</Term>, the vectors are short and
          nearly perpendicular, so a box is quick to search.
        </>
      ),
      ...(moves.length > 0 && {
        slider: {
          label: "Moves",
          value: count,
          max: moves.length,
          shown: `${count} of ${moves.length}`,
          next: "Next move",
        },
      }),
      board: working(<Reducing workings={workings} count={count} />, "§7, step 2", [
        "while some q shortens some p:",
        "  t ← round(p·q / q·q)",
        "  p ← p − t·q",
      ]),
      picture: { activity: { reduction: count } },
      isPictureSecond: !known.isRevealed,
    };
  },
});

const bounds = stage(3, [], {
  title: "Centre-line bounds",
  advice: {
    minutes: 6,
    say: "Read the point where the walk stops as a trade: its positive coins are worth its negative coins, plus some of the first coin. So a handful with that many is never the lightest.",
    mistake: "Taking the bound to be exact. The walk may pass a nearer lattice point without meeting it.",
  },
  script(known) {
    const { walks } = workingsOf(known);
    const { stop = [], bound = "" } = walks[0] ?? {};
    const [coin, count] = [short(known.coins[1] ?? ""), short(bound)];
    const passed = (points: string[][]): string =>
      points.slice(0, 3).map(point).join(", ") + (points.length > 3 ? ", …" : "");
    return {
      words: (
        <>
          Walk out along each axis's <Term is="walk">centre line</Term>, rounding to the lattice. Stop at a point that
          is positive on that axis alone, and has a positive weight, or loses the tie to the origin.
        </>
      ),
      question: `One stops at ${point(stop)}. So what is proven?`,
      task: choiceTask([
        [
          "The domain ends there",
          wrong("The walk meets only a few lattice points. A nearer one may cut the domain sooner."),
        ],
        [`No cell has ${count} or more ${coin}s`, RIGHT],
        ["It is a cell", wrong("It has the remainder 0, and the cell of that remainder is the origin.")],
      ]),
      answer: (
        <>
          No cell has {count} coins of {coin}. Subtract {point(stop)} from such a point: no count goes negative, the
          remainder stays, and the result is lighter or wins the tie. So the domain lies within{" "}
          {point(walks.map((walk) => walk.bound))}.
        </>
      ),
      board: working(
        <Table
          headings={["axis", "meets", "stops at"]}
          rows={walks.map((walk, axis) => [
            `${short(known.coins[axis + 1] ?? "")}s`,
            passed(walk.points),
            point(walk.stop),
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
      picture: {},
    };
  },
});

export const STAGES_OF_THE_LATTICE = [basis, reduction, bounds];
