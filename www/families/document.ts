// A family's whole proof as a LaTeX document. It states the argument of src/core/family/check.rs, and then gives its data.
import { latexClasses, latexPolynomial, type Polynomial, type Statement } from "../algebra";
import type { ClassProof, FamilyProof } from "../generated/core.js";
import { firstCovered } from "./cases";

const tex = String.raw;

/** The letters that the argument uses. A family in one of them is written in n instead. */
const RESERVED = "abeimpqtuvxgADGNSW";
/** The letter for the distance from a threshold. */
const OFFSET = "t";

/** Everything is inline, where TeX can break long formulas across lines. */
function latexVector(entries: Polynomial[], letter: string): string {
  return `(${entries.map((entry) => latexPolynomial(entry, letter)).join(tex`,\allowbreak\ `)})`;
}

function condition(residues: number[], modulus: number, letter: string): string {
  return modulus === 1 ? `every $${letter}$` : `$${latexClasses({ residues, modulus }, letter)}$`;
}

function list(items: string[]): string {
  if (items.length === 0) return "There are none.\n";
  return [tex`\begin{itemize}`, ...items.map((item) => tex`\item ${item}`), tex`\end{itemize}`].join("\n");
}

function claim({ symbol, cases, from }: Statement, letter: string): string {
  const lines = cases.map(({ residues, modulus, formula }) => {
    const value = formula ? `$${symbol} = ${latexPolynomial(formula, letter)}$` : "the coins share a factor";
    return `For ${condition(residues, modulus, letter)}: ${value}.`;
  });
  return tex`These hold for all $${letter} \ge ${from}$.` + `\n${list(lines)}`;
}

function method({ coins, bezout: [u, product] }: FamilyProof, letter: string): string {
  return tex`\section{The argument}
The argument is that of Einstein, Lichtblau, Strzebonski and Wagon, \emph{Frobenius numbers by lattice point
enumeration}, Integers 7 (2007), A15, Section 17.

Write the coins as $\mathbf{A} = (a, b_1, \dots, b_m) = ${latexVector(coins, letter)}$.
A \emph{cell} is a point $\mathbf{x}$ of $m$ nonnegative integers, and its \emph{weight} is $x_1 b_1 + \dots + x_m b_m$.
If the coins are positive and share no factor, then each residue modulo $a$ is that of some cell's weight. Take the
lightest such cell, and among equals the lexicographically greatest. These $a$ cells are the \emph{domain} $D$.
An amount can be made just when it is at least the weight of the cell of $D$ with its residue. So $g$ is the greatest
weight in $D$, less $a$. And if the weights in $D$ add up to $W$, then $N = W/a - (a - 1)/2$, which is Selmer's formula.

Each later section treats one residue class of $${letter}$, from a threshold on. Every coin, and every entry of a vector
there, is an integer throughout the class. The steps are these.
\begin{enumerate}
\item \textbf{No common factor.} The vector $\mathbf{u} = ${latexVector(u, letter)}$ has
$\mathbf{u} \cdot \mathbf{A} = ${latexPolynomial(product, letter)}$. So a prime that divides every coin divides that number.
If there are such primes, the section gives a number $G$ that each of them divides, and the coins modulo $G$. Those are
the same throughout the class, and no prime of $G$ divides them all.
\item \textbf{Elbows.} Each \emph{relation} $(v_0, v_1, \dots, v_m)$ has the dot product 0 with $\mathbf{A}$, and its
first nonzero entry is negative. Its \emph{elbow} is $(v_1, \dots, v_m)$ with 0 in place of each negative entry.
If a cell $\mathbf{x}$ is at least that elbow in every coordinate, then $\mathbf{x} - (v_1, \dots, v_m)$ is a cell, and its
weight is that of $\mathbf{x}$ plus $v_0 a$. So it has the same residue, and is lighter, or as heavy and
lexicographically greater. So $\mathbf{x}$ is not in $D$. Hence $D$ lies in the set $S$ of the cells $\mathbf{x}$ for
which no elbow $\mathbf{e}$ has $\mathbf{x} \ge \mathbf{e}$ in every coordinate.
\item \textbf{Order.} On each axis the elbows' coordinates keep one order, so $S$ keeps one shape.
\item \textbf{Volume.} $S$ is the disjoint union of the boxes listed, in which $[p, q)$ means $p \le x_i < q$. To see
this, cut $S$ across its last axis at each elbow's last coordinate, and treat each slab in the same way. The volumes add
up to $a$, so $S = D$.
\item \textbf{Corners.} The heaviest cell of $D$ is a \emph{corner}: a step up any axis leaves $D$. A box's \emph{first}
cell has each $x_i = p$, and its \emph{last} cell has each $x_i = q - 1$. Every corner is the last cell of its box, and
the corners are listed. The greatest of their weights gives $g$. The weights
in a box add up to its volume times the mean of the weights of its first and last cells, which gives $W$ and $N$.
\item \textbf{Inequalities.} The steps above need the coins to be positive, the entries of the relations to keep their
signs, the coordinates to keep their order, and one corner to stay the heaviest. Each condition that depends on
$${letter}$ is listed as a polynomial that must be at least 0; for an integer, $p > 0$ is written as $p - 1 \ge 0$. With the
threshold plus $${OFFSET}$ in place of $${letter}$, no coefficient is negative, so it holds for all $${OFFSET} \ge 0$.
\end{enumerate}
The theorem may start under a class's threshold. The members in between are finitely many, and each was solved by
computer, in exact arithmetic, and agrees with it.`;
}

function coprimality({ constancy: [modulus, residues] }: ClassProof, { bezout: [, product] }: FamilyProof): string {
  const isUnit = ["1", "-1"].includes(product.coefficients.join());
  if (isUnit) return tex`$\mathbf{u} \cdot \mathbf{A} = ${product.coefficients.join()}$, so the coins share no factor.`;
  const coins = residues.join(tex`,\allowbreak\ `);
  if (modulus === "0") return tex`$\mathbf{A} = (${coins})$ throughout the class, and these share no factor.`;
  return tex`$G = ${modulus}$, and $\mathbf{A} \equiv (${coins}) \pmod{G}$ throughout the class.`;
}

function section(proof: ClassProof, family: FamilyProof, letter: string): string {
  const poly = (p: Polynomial): string => latexPolynomial(p, letter);
  const vector = (entries: Polynomial[]): string => latexVector(entries, letter);
  const elbows = proof.elbows.map(
    ([elbow, relation]) => `$${vector(elbow)}$, from the relation $${vector(relation)}$.`,
  );
  const orders = proof.coordinates.map((values, axis) => `Axis ${axis + 1}: $${values.map(poly).join(" < ")}$.`);
  const boxes = proof.boxes.map(([sides, volume]) => {
    const product = sides.map(([low, high]) => tex`[${poly(low)},\ ${poly(high)})`).join(tex` \times `);
    return `${product ? `$${product}$` : "The one cell"}, of volume $${poly(volume)}$.`;
  });
  const corners = proof.corners.map(([corner, weight], i) => {
    const remark = i === proof.heaviestCorner ? tex` \textbf{This is the heaviest.}` : "";
    return `$${vector(corner)}$, of weight $${poly(weight)}$.${remark}`;
  });
  const first = firstCovered(proof);
  const inequalities = proof.inequalities.map(([p, shifted]) => `$${poly(p)} = ${latexPolynomial(shifted, OFFSET)}$.`);
  return tex`\section{The proof for ${condition([proof.residue], proof.modulus, letter)}}
The threshold is ${proof.threshold}, so this section covers $${letter} = ${first}, ${first + BigInt(proof.modulus)}, \dots$

\textbf{1. No common factor.} ${coprimality(proof, family)}

\textbf{2. Elbows.}
${list(elbows)}

\textbf{3. Order.}
${list(orders)}

\textbf{4. Volume.}
${list(boxes)}

\textbf{5. Corners.}
${list(corners)}
So $g = ${poly(proof.frobeniusNumber)}$. The boxes give $W = ${poly(proof.totalWeight)}$, so $N = ${poly(proof.gapCount)}$.

\textbf{6. Inequalities,} with $${letter} = ${proof.threshold} + ${OFFSET}$.
${list(inequalities)}`;
}

export function proofDocument(family: FamilyProof, frobenius: Statement, gaps: Statement): string {
  const letter = RESERVED.includes(frobenius.letter) ? "n" : frobenius.letter;
  const sharing = family.sharing.map(
    ([residue, modulus, factor]) =>
      `For ${condition([residue], modulus, letter)}, each coin is a multiple of ${factor}.`,
  );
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
Take coins of the values $${latexVector(family.coins, letter)}$. Let $g$ be the largest integer that they cannot make, and $N$
the number of positive integers that they cannot make.

\textbf{The formulas for $g$.} ${claim(frobenius, letter)}

\textbf{The formulas for $N$.} ${claim(gaps, letter)}

${method(family, letter)}

${family.classes.map((proof) => section(proof, family, letter)).join("\n\n")}

${sharing.length > 0 ? tex`\section{The classes with a common factor}` + list(sharing) : ""}
\end{document}
`;
}
