// The words of the lesson. `LESSON_STEPS` in state/presets.ts has the picture for each.
import type { JSX } from "preact";
import { Term } from "../parts/terms";

interface Step {
  title: string;
  text: JSX.Element;
  question: string;
  answer: JSX.Element;
  /** The number grid: blank until the answer is revealed, or marked, with the first amount of each column. */
  grid?: "blank" | "firsts";
}

export const SCRIPT: readonly Step[] = [
  {
    title: "Which amounts can you make?",
    text: (
      <>
        You have as many coins worth 6, 9 and 20 as you like, and no change is given. You can pay 15 and 26, but not 7.
        The boxes in the picture will soon tell the whole story.
      </>
    ),
    question: "Try 22, 31 and 44. Do the impossible amounts ever stop?",
    answer: (
      <>
        They do. 22 and 31 are <Term is="gap">gaps</Term>, but 44 to 49 can all be made, and adding sixes gives the
        rest. The last gap, 43, is the <Term is="number">Frobenius number</Term>.
      </>
    ),
    grid: "blank",
  },
  {
    title: "Two coins",
    text: (
      <>
        Take just 5 and 7. The strip shows 0, 1, 2, 3 and 4 sevens. Five sevens are never needed, because seven fives do
        the same.
      </>
    ),
    question: "Find the last gap. Can you guess a formula?",
    answer: (
      <>
        It is 23, one five short of 28. For two coins with no common factor it is always{" "}
        <span class="math">
          <var>ab</var> − <var>a</var> − <var>b</var>
        </span>
        , as Sylvester knew in 1884.
      </>
    ),
    grid: "blank",
  },
  {
    title: "Columns of remainders",
    text: (
      <>
        Back to 6, 9 and 20, in rows of six. Each column holds the amounts with one <Term is="residue">remainder</Term>,
        and has its own cell in the picture.
      </>
    ),
    question: "If one amount can be made, what about those below it?",
    answer: <>All of them can: each is one more six. So every column is gaps at the top, and then no gap ever again.</>,
    grid: "blank",
  },
  {
    title: "The lightest in each column",
    text: (
      <>
        The first amount made in a column uses no sixes. Its cell counts its nines across and its twenties up, and their
        value is its <Term is="fills">weight</Term>.
      </>
    ),
    question: "Which column waits longest? Where is the last gap?",
    answer: (
      <>
        The heaviest cell is <span class="math">1·9 + 2·20 = 49</span>. The amount just above it is the last gap:{" "}
        <span class="math">49 − 6 = 43</span>.
      </>
    ),
    grid: "firsts",
  },
  {
    title: "The L shape",
    text: (
      <>
        Now the coins are 7, 11 and 17. The lightest cells of all the columns together are the{" "}
        <Term is="domain">domain</Term>.
      </>
    ),
    question: "Without counting: how many cells does it have?",
    answer: (
      <>
        Seven, one for each remainder. With three coins the domain is always an L or a rectangle, however large the
        coins are.
      </>
    ),
    grid: "firsts",
  },
  {
    title: "It tiles the plane",
    text: (
      <>
        The dots are the <Term is="lattice">lattice</Term>: points whose weight is a multiple of 7. Put a copy of the
        domain on each dot, and pull them apart with the slider.
      </>
    ),
    question: "Why is there no hole and no overlap?",
    answer: (
      <>
        Every point has one remainder, and the domain has each remainder exactly once. So every point is in exactly one
        copy.
      </>
    ),
  },
  {
    title: "Elbows",
    text: (
      <>
        An <Term is="elbows">elbow</Term> is a first point outside the domain. Adding more coins to it never leads back
        in, so three elbows fix the whole shape.
      </>
    ),
    question: "An 11 and a 17 make 28. Why is that not the lightest in its column?",
    answer: (
      <>
        <span class="math">28 = 4·7</span>, so it is in the column of 0, which needs no coin at all. Point at any elbow
        to see the trade that rules it out.
      </>
    ),
  },
  {
    title: "Corners",
    text: (
      <>
        Here are 33, 89 and 147. Weight grows to the right and upwards, so the heaviest cell is one of the two{" "}
        <Term is="corners">corners</Term>, (8, 1) and (2, 6).
      </>
    ),
    question: "Which is heavier, and what is the Frobenius number?",
    answer: (
      <>
        They weigh 859 and 1060. The heavier is the <Term is="frobenius">Frobenius corner</Term>, and{" "}
        <span class="math">1060 − 33 = 1027</span>. Two cells did the work of 33.
      </>
    ),
  },
  {
    title: "Four coins: a staircase",
    text: (
      <>
        With 100, 239, 543 and 609 there are three coins to count, so the domain is a solid of 100 cubes. Drag it to
        turn it.
      </>
    ),
    question: "It has seven corners. Which do you think is heaviest?",
    answer: (
      <>
        The blue one, <span class="math">(6, 5, 0)</span>, which weighs 4149. Take away 100, and the last gap is 4049.
      </>
    ),
  },
  {
    title: "A hundred digits",
    text: (
      <>
        These four coins have 100 digits each. Their domain has more cubes than the visible universe has atoms, so no
        grid could list its columns.
      </>
    ),
    question: "How can the answer still come at once?",
    answer: (
      <>
        The staircase still has only a few elbows, and the lattice finds them without visiting the cubes. Leave the
        lesson, and try coins of your own.
      </>
    ),
  },
];
