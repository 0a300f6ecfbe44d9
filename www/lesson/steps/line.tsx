// The line ax + by = M, slid across the lattice.
import type { JSX } from "preact";
import { showing } from "../../state/presets";
import { Unsuited, numberTask, type Step } from "../step";
import { pairFacts } from "./multiples";
import { Maths } from "./phrases";

type Point = [x: number, y: number];

/** With more points than this along one side, they run together. */
const LONGEST_SIDE = 40;
/** In the figure's units, its size and the room for labels round it. */
const [WIDTH, HEIGHT, MARGIN] = [520, 380, 34];

function signed(value: number): string {
  return String(value).replace("-", "−");
}

function pointText([x, y]: Point): string {
  return `(${signed(x)},\u00a0${signed(y)})`;
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, i) => from + i);
}

interface Props {
  a: number;
  b: number;
  amount: number;
  /** The line's lattice point with 0 ≤ y < a. */
  form: Point;
  /** Whether the points under the x axis show their coordinates. */
  namesAll: boolean;
}

function Lattice({ a, b, amount, form: [x0, y0], namesAll }: Props): JSX.Element {
  const [left, right, bottom, top] = [-2, b + 1, -2, a + 1];
  const [across, up] = [(WIDTH - 2 * MARGIN) / (right - left), (HEIGHT - 2 * MARGIN) / (top - bottom)];
  const X = (x: number): number => MARGIN + (x - left) * across;
  const Y = (y: number): number => HEIGHT - MARGIN - (y - bottom) * up;
  const onLine = range(-1, 2)
    .map((k): Point => [x0 + k * b, y0 - k * a])
    .filter(([x, y]) => x >= left && x <= right && y >= bottom && y <= top);
  // The line enters the figure at its left or its top, and leaves at its right or its bottom.
  const ends = [Math.max(left, (amount - b * top) / a), Math.min(right, (amount - b * bottom) / a)];
  const dots = range(left, right).flatMap((x) => range(bottom, top).map((y) => `M${X(x)} ${Y(y)}h0`));
  const every = (step: number): number => (step < 22 ? 5 : 1);
  const named = onLine.filter(([, y]) => y >= 0 || namesAll).map(pointText);
  return (
    <svg
      class="lattice"
      role="img"
      aria-label={`The line of ${amount}. Its lattice points include ${named.join(" and ") || "none in sight"}.`}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
    >
      <rect class="quadrant" x={X(0)} y={Y(top)} width={X(right) - X(0)} height={Y(0) - Y(top)} />
      <path class="axes" d={`M${X(left)} ${Y(0)}H${X(right)}M${X(0)} ${Y(bottom)}V${Y(top)}`} />
      <path class="dots" d={dots.join("")} />
      {range(left, right)
        .filter((x) => x % every(across) === 0)
        .map((x) => (
          <text key={x} class="tick" x={X(x)} y={HEIGHT - 10}>
            {signed(x)}
          </text>
        ))}
      {range(bottom, top)
        .filter((y) => y % every(up) === 0)
        .map((y) => (
          <text key={y} class="tick" x={14} y={Y(y) + 5}>
            {signed(y)}
          </text>
        ))}
      <text class="tick" x={X(right) - 50} y={Y(0) - 8}>
        x coins of {a}
      </text>
      <text class="tick" x={X(0)} y={20}>
        y coins of {b}
      </text>
      <path class="line" d={`M${ends.map((x) => `${X(x)} ${Y((amount - a * x) / b)}`).join("L")}`} />
      {onLine.map(([x, y]) => (
        <g key={x} class={x >= 0 && y >= 0 ? "inside" : "outside"}>
          <circle cx={X(x)} cy={Y(y)} r={8} />
          {(y >= 0 || namesAll) && (
            <text x={Math.min(X(x) + 38, WIDTH - 36)} y={Y(y) - 12}>
              {pointText([x, y])}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}

export const line: Step = {
  link: 21,
  title: "Slide the line",
  advice: {
    minutes: 6,
    say: "Slide slowly through a few gaps and a few amounts that can be made. Ask how to get from one point of the line to the next.",
    mistake: "Stepping a across and b down. It is the other way round, since b coins of a are worth a coins of b.",
  },
  coins: "5, 7",
  picture: showing(["domain"]),
  script(known) {
    const { a, b, g, forms } = pairFacts(known);
    if (Math.max(a, b) > LONGEST_SIDE) throw new Unsuited(`This picture needs coins of at most ${LONGEST_SIDE}.`);
    const amount = known.position ?? (known.isRevealed ? g : a + b);
    const [form = [0, 0], missing = [0, 0]] = [forms[amount], forms[g]];
    const evidence = (x: number): string =>
      `${a} × ${signed(x)} − ${b} = ${signed(a * x - b)}, and the line needs ${g}.`;
    const verdict =
      form[0] < 0
        ? `${amount} is a gap: no dot of its line is in the shaded part.`
        : `${amount} = ${form[0]} × ${a} + ${form[1]} × ${b}, so it can be made.`;
    return {
      words: (
        <>
          The dot (<var>x</var>, <var>y</var>) is worth <Maths of={`${a}x + ${b}y`} />. The dots worth <var>M</var> lie
          on a line. <var>M</var> can be made just when one of them is in the shaded part, where no count is negative.
        </>
      ),
      question: `Slide M to ${g}. One dot on its line is ${pointText(missing)}. The next is (x,\u00a0−1). What is x?`,
      task: numberTask(missing[0] + b, evidence),
      answer: (
        <>
          It is {missing[0] + b}. The dots of a line are evenly spaced, {b} across and {a} down, since {b} coins of {a}{" "}
          are worth {a} coins of {b}. No dot lies between, as {a} and {b} share no factor. At {g}, two neighbours both
          just miss the shaded part.
        </>
      ),
      slider: { label: "M", value: amount, max: a * b, shown: String(amount) },
      board: {
        label: "The line",
        content: (
          <>
            <Lattice a={a} b={b} amount={amount} form={form} namesAll={known.isRevealed} />
            <p aria-live="polite">{verdict}</p>
          </>
        ),
      },
    };
  },
};
