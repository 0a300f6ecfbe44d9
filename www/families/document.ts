// A family's whole proof as a LaTeX document. It states the theorem of src/core/family/check.rs, and then gives its data.
// Its own symbols are Greek or script, since a family may use any Latin letter.
import { latexClasses, latexPolynomial, type Statement } from "../algebra";
import type { CaseList, ClassProof, FamilyProof, Need, Working } from "../generated/core.js";
import { latexCases, latexConditions, latexOf } from "../notation";
import { firstCovered } from "./cases";

const tex = String.raw;

/** Everything is inline, where TeX can break long formulas across lines. */
function vector(entries: string[]): string {
  return `(${entries.map(latexOf).join(tex`,\allowbreak\ `)})`;
}

function list(items: string[]): string {
  if (items.length === 0) return "There are none.\n";
  return [tex`\begin{itemize}`, ...items.map((item) => tex`\item ${item}`), tex`\end{itemize}`].join("\n");
}

const ARGUMENT = tex`\section{The argument}
The argument is that of Einstein, Lichtblau, Strzebonski and Wagon, \emph{Frobenius numbers by lattice point
enumeration}, Integers 7 (2007), A15, Section 17.

Write the coins as $\alpha_0, \alpha_1, \dots, \alpha_\mu$, and let them be positive integers with greatest common divisor 1.
A \emph{point} $\xi$ is a vector of $\mu$ nonnegative integers, and its \emph{weight} is $\xi_1 \alpha_1 + \dots + \xi_\mu \alpha_\mu$.
Each residue modulo $\alpha_0$ is that of some point's weight. Take the lightest such point, and among equals the
lexicographically greatest. These $\alpha_0$ points are the \emph{domain} $\mathcal{D}$.
An amount can be made just when it is at least the weight of the point of $\mathcal{D}$ with its residue. So $g$ is the greatest
weight in $\mathcal{D}$, less $\alpha_0$. And if the weights in $\mathcal{D}$ add up to $\Omega$, then
$N = \Omega/\alpha_0 - (\alpha_0 - 1)/2$, which is Selmer's formula.

Each \emph{certificate} below finds $\mathcal{D}$ in these steps.
\begin{enumerate}
\item \textbf{Elbows.} Each \emph{relation} $(\nu_0, \nu_1, \dots, \nu_\mu)$ is a vector of integers with
$\sum \nu_\iota \alpha_\iota = 0$. Its \emph{elbow} is $(\nu_1, \dots, \nu_\mu)$ with 0 in place of some entries. We need those
entries and $\nu_0$ to be at most 0, and the entries before the elbow's first nonzero one, $\nu_0$ included, to add up to at most $-1$.
If a point $\xi$ \emph{dominates} the elbow, that is, is at least it in every coordinate, then $\xi - (\nu_1, \dots, \nu_\mu)$ is a point, and its
weight is that of $\xi$ plus $\nu_0 \alpha_0$. So it has the same residue, and is lighter, or as heavy and
lexicographically greater. So $\xi$ is not in $\mathcal{D}$. Hence $\mathcal{D}$ lies in the set $\mathcal{S}$ of the points
that dominate no elbow.
\item \textbf{Order.} We need the elbows' coordinates on each axis to be in the order that is listed.
\item \textbf{Volume.} Then $\mathcal{S}$ is the disjoint union of the boxes listed, some perhaps empty, in which
$[\beta, \gamma)$ means $\beta \le \xi_\iota < \gamma$. To see this, cut $\mathcal{S}$ across its last axis at each elbow's last
coordinate, and treat each slab in the same way. The volumes add up to $\alpha_0$, so $\mathcal{S} = \mathcal{D}$.
\item \textbf{Corners.} A box's \emph{first} point has each $\xi_\iota = \beta$, and its \emph{last} has each $\xi_\iota = \gamma - 1$.
The \emph{corners} are those last points from which a step up each axis dominates an elbow, judged by the order of step 2. Each point of
$\mathcal{S}$ is dominated by some corner. A corner with no negative entry dominates no elbow, even if its box is empty, so it is in $\mathcal{S}$.
We need the corner that is marked to have no negative entry, and to be at least as heavy as every
other corner. It is then the heaviest point of $\mathcal{D}$, which gives $g$. The weights
in a box add up to its volume times the mean of the weights of its first and last points, which gives $\Omega$ and $N$.
\item \textbf{Needs.} What the steps above need is listed, as congruences and as polynomials that must be at least 0, omitting
those that are obvious. A polynomial may have been divided by a positive integer, with its constant term rounded down. Each
variable is written as its least value plus a primed variable, which is at least 0. Each polynomial is then a sum of
products of primed variables, positive numbers and brackets. A bracket with no primes is at least 0 by the conditions, or because a coin is
positive, or by the growth of powers and Fibonacci numbers, or is a product of two such.
\end{enumerate}`;

function needText({ text, identity, alwaysHolds }: Need): string {
  if (identity === `(${text})`) return tex`$${latexOf(text)} \ge 0$, as given.`;
  if (identity !== undefined) return tex`$${latexOf(text)} = ${latexOf(identity)} \ge 0$.`;
  const need = text.includes("%") ? latexOf(text) : tex`${latexOf(text)} \ge 0`;
  return alwaysHolds
    ? `$${need}$, by the conditions, or on trying each residue of the letters.`
    : tex`$${need}$. \textbf{(*)}`;
}

function certificate(working: Working): string {
  const elbows = working.elbows.map(
    ([elbow, relation]) => `$${vector(elbow)}$, from the relation $${vector(relation)}$.`,
  );
  const orders = working.coordinates.map(
    (values, axis) => `Axis ${axis + 1}: $${values.map(latexOf).join(tex` \le `)}$.`,
  );
  const boxes = working.boxes.map(([sides, volume]) => {
    const product = sides.map(([low, high]) => tex`[${latexOf(low)},\ ${latexOf(high)})`).join(tex` \times `);
    return `${product ? `$${product}$` : "The one point"}, of volume $${latexOf(volume)}$.`;
  });
  const corners = working.corners.map(([corner, weight], i) => {
    const remark = i === working.heaviestCorner ? tex` \textbf{This is the heaviest.}` : "";
    return `$${vector(corner)}$, of weight $${latexOf(weight)}$.${remark}`;
  });
  const [g, total, gaps] = [working.frobeniusNumber, working.totalWeight, working.gapCount].map(latexOf);
  return tex`\textbf{1. Elbows,} for the coins $${vector(working.coins)}$.
${list(elbows)}

\textbf{2. Order.}
${list(orders)}

\textbf{3. Volume.}
${list(boxes)}

\textbf{4. Corners.}
${list(corners)}
So $g = ${g}$. The boxes give $\Omega = ${total}$, so $N = ${gaps}$.

\textbf{5. Needs}${working.shifts.length > 0 ? `, with ${latexConditions(working.shifts)}` : ""}.
${list(working.needs.map(needText))}`;
}

function documentOf(coins: string, theorem: string, sections: string[]): string {
  return tex`\documentclass{article}
\usepackage{amsmath}
\usepackage[margin=25mm]{geometry}
\raggedright
\setlength{\parskip}{1ex}
\title{The Frobenius number of a family of coins}
\author{Found and checked by Frobenius Staircase}
\date{}
\begin{document}
\maketitle

\section{The theorem}
Take coins of the values ${coins}. Let $g$ be the largest integer that they cannot make, and $N$
the number of positive integers that they cannot make.

${theorem}

${ARGUMENT}

${sections.join("\n\n")}
\end{document}
`;
}

const STARRED = tex`A need that is marked (*) is not shown here to hold throughout the case. The checker has split the case by those
needs, and has shown that each part is empty or meets all the needs of one of the certificates.`;

/** The proof of a list of cases. `spelling` is the family's text, and `proofs` has the certificates of each case. */
export function casesDocument(spelling: string, { cases, coverage }: CaseList, proofs: Working[][]): string {
  const section = (workings: Working[], index: number): string => {
    const where = cases[index]?.where ?? [];
    const isSplit = workings.some(({ needs }) => needs.some((need) => !need.alwaysHolds));
    const heading = (i: number): string => (workings.length > 1 ? tex`\subsection{Certificate ${i + 1}}` + "\n" : "");
    return tex`\section{The proof of case ${index + 1}}
${where.length > 0 ? `Its conditions are ${latexConditions(where)}.` : "It has no conditions."} ${isSplit ? STARRED : ""}

${workings.map((working, i) => heading(i) + certificate(working)).join("\n\n")}`;
  };
  const general = proofs.find((_, i) => !cases[i]?.where.some((condition) => /^\w == /.test(condition)))?.[0];
  const coins = general ? `$${vector(general.coins)}$` : tex`\verb|${spelling}|`;
  const theorem = `${latexCases(cases)}\n${coverage}`;
  return documentOf(coins, theorem, proofs.map(section));
}

function classText(residues: number[], modulus: number, letter: string): string {
  return modulus === 1 ? `every $${letter}$` : `$${latexClasses({ residues, modulus }, letter)}$`;
}

function claim({ symbol, letter, cases, from }: Statement): string {
  const lines = cases.map(({ residues, modulus, formula }) => {
    const value = formula ? `$${symbol} = ${latexPolynomial(formula, letter)}$` : "the coins share a factor";
    return `For ${classText(residues, modulus, letter)}: ${value}.`;
  });
  return tex`\textbf{The formulas for $${symbol}$.} These hold for all $${letter} \ge ${from}$.` + `\n${list(lines)}`;
}

function coprimality({ constancy: [modulus, residues] }: ClassProof, { bezout: [, product] }: FamilyProof): string {
  if (["1", "-1"].includes(product)) return "The coins share no factor.";
  if (modulus === "0") return `The coins are $${vector(residues)}$ throughout the class, and these share no factor.`;
  return tex`Here $\Gamma = ${modulus}$, and the coins are $${vector(residues)}$ modulo $\Gamma$ throughout the class.`;
}

/** The proof of a family in one letter, class by class. */
export function classesDocument(family: FamilyProof, frobenius: Statement, gaps: Statement): string {
  const [{ letter }, [cofactors, product]] = [frobenius, family.bezout];
  const classes = tex`\section{The classes}
Each later section treats one residue class of $${letter}$, from a threshold on. Every coin, and every entry of a vector
there, is an integer throughout the class, and its needs include that the coins are positive.
The theorem may start under a class's threshold. The members in between are finitely many, and each was solved by
computer, in exact arithmetic, and agrees with it.

The dot product of the coins with $${vector(cofactors)}$ is $${latexOf(product)}$. So a prime that divides every coin divides that number.
If there are such primes, the section gives a number $\Gamma$ that each of them divides, and the coins modulo $\Gamma$. Those are
the same throughout the class, and no prime of $\Gamma$ divides them all.`;
  const section = (proof: ClassProof): string => {
    const first = firstCovered(proof, proof.threshold);
    return tex`\section{The proof for ${classText([proof.residue], proof.modulus, letter)}}
The threshold is ${proof.threshold}, so this section covers $${letter} = ${first}, ${first + BigInt(proof.modulus)}, \dots$
${coprimality(proof, family)}

${certificate(proof.working)}`;
  };
  const sharing = family.sharing.map(
    ([residue, modulus, factor]) =>
      `For ${classText([residue], modulus, letter)}, each coin is a multiple of ${factor}.`,
  );
  const others = sharing.length > 0 ? [tex`\section{The classes with a common factor}` + list(sharing)] : [];
  const sections = [classes, ...family.classes.map(section), ...others];
  return documentOf(`$${vector(family.coins)}$`, `${claim(frobenius)}\n\n${claim(gaps)}`, sections);
}
