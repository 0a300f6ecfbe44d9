// Sylvester's two formulas, proved for any a and b, with the class's numbers beside each line.
import type { JSX } from "preact";
import { listText } from "../../parts/format";
import { showing } from "../../state/presets";
import { RIGHT, wrong } from "../../state/verdict";
import { choiceTask, type Step } from "../step";
import { pairFacts } from "./multiples";
import { Algebra } from "./phrases";

type Line = readonly [general: string, example: string];

/** Text between dollars is algebra. */
function linesOf({ a, b, g, gapCount, multiples, forms }: ReturnType<typeof pairFacts>): Line[] {
  const form = (amount: number): string => {
    const [x = 0, y = 0] = forms[amount] ?? [];
    return `${amount} = ${a}\u00a0×\u00a0${x < 0 ? `(−${-x})` : x} + ${b}\u00a0×\u00a0${y}`;
  };
  // The example of an amount that can be made is a, unless that is past g.
  const made = a <= g ? a : 0;
  return [
    [
      "The numbers $0, b, …, (a − 1)b$ leave different remainders after $÷ a$. Otherwise $a$ would divide a difference $db$ with $0 < d < a$, and so would divide $d$.",
      `${listText(multiples)} leave ${listText(multiples.map((amount) => amount % a))}`,
    ],
    [
      "So they leave every remainder once, and each whole number $M$ is $ax + by$ in just one way with $0 ≤ y ≤ a − 1$. Here $x$ may be negative.",
      form(g + 1),
    ],
    [
      "$M$ can be made just when that $x ≥ 0$. For in any payment, we can swap $a$ coins of $b$ for $b$ coins of $a$ until $y ≤ a − 1$.",
      `${a} × ${b} = ${b} × ${a}`,
    ],
    ["So the gaps have $x ≤ −1$, and the last has $x = −1$ and $y = a − 1$. That is $g = ab − a − b$.", form(g)],
    [
      "Take $M = ax + by$ away from $g = a(−1) + b(a − 1)$. That leaves $g − M = a(−1 − x) + b(a − 1 − y)$, again as in line 2.",
      `${form(made)}, and ${form(g - made)}`,
    ],
    [
      "Just one of $x$ and $−1 − x$ is negative. So, by line 3, just one of $M$ and $g − M$ can be made.",
      `${made} can be made, and ${g - made} cannot`,
    ],
    [
      "So half of the $g + 1 = (a − 1)(b − 1)$ amounts from $0$ to $g$ are gaps. That is $(a − 1)(b − 1)/2$.",
      `${a - 1} × ${b - 1} ÷ 2 = ${gapCount}`,
    ],
  ];
}

function Proof({ title, lines, from }: { title: string; lines: Line[]; from: number }): JSX.Element {
  return (
    <>
      <h2>{title}</h2>
      <ol class="proof beside-numbers" start={from}>
        {lines.map(([general, example]) => (
          <li key={general}>
            <div>
              <span>
                <Algebra text={general} />
              </span>
              <span class="example">{example}</span>
            </div>
          </li>
        ))}
      </ol>
    </>
  );
}

/** The lines of the first proof. The second goes on from it. */
const FIRST_PROOF = 4;

export const proofs: Step = {
  link: 24,
  title: "The two proofs",
  advice: {
    minutes: 9,
    say: "Read each line with its numbers first, and then with its letters. Ask which earlier step it came from: 1 is the columns, 2 and 3 the line, and 5 to 7 the fold.",
    mistake:
      "In line 3, seeing only that x ≥ 0 gives a payment. The swap shows the other direction, that a payment gives x ≥ 0.",
  },
  coins: "5, 7",
  picture: showing(["domain"]),
  script(known) {
    const lines = linesOf(pairFacts(known));
    const page = known.position ?? Number(known.isRevealed);
    const content =
      page === 0 ? (
        <Proof title="The last gap" lines={lines.slice(0, FIRST_PROOF)} from={1} />
      ) : (
        <Proof title="The number of gaps" lines={lines.slice(FIRST_PROOF)} from={FIRST_PROOF + 1} />
      );
    return {
      words: (
        <Algebra text="Let $a$ and $b$ be any two coins above 1 that share no factor. Here are both proofs, with your own numbers beside each line." />
      ),
      question: "Which line uses the fact that a and b share no factor?",
      task: choiceTask([
        ["Line 1", RIGHT],
        ["Line 2", wrong("Line 2 needs only that line 1 is true.")],
        ["Line 3", wrong("The swap works for any coins: 4 coins of 6 are worth 6 coins of 4.")],
        ["Line 4", wrong("Line 4 only picks the largest x and y that are allowed.")],
      ]),
      answer: (
        <Algebra text="Line 1, to get from “$a$ divides $db$” to “$a$ divides $d$”. For 4 and 6 that fails: 4 divides $2 × 6$, but not 2. The second proof goes on from line 4." />
      ),
      toggle: { isOn: page === 1, names: ["Show the second proof", "Show the first proof"] },
      board: { label: "The proof", content },
    };
  },
};
