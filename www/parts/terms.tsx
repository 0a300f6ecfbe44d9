// Terms of art, each with a definition that shows on hover, focus or tap.
import { signal } from "@preact/signals";
import type { ComponentChildren, HTMLAttributes, JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Layer } from "../generated/core.js";

export const LAYER_TERMS: Record<Layer, readonly [name: string, meaning: string]> = {
  domain: ["Domain", "For each remainder modulo a, the cell of the lightest way to reach it: a cells in all."],
  fills: ["Weight", "The value of a cell's coins: each coordinate times its generator, added up."],
  elbows: ["Elbows", "A point just outside the domain, from which every step back lands inside it."],
  corners: ["Corners", "A cell of the domain from which every step forward leaves it."],
  frobenius: ["Frobenius corner", "The heaviest cell of the domain. Its weight, less a, is the Frobenius number."],
  protoelbows: [
    "Protoelbows",
    "A lattice point in the expanded box that trades some coins for a lighter set, or breaks a tie.",
  ],
  preelbows: [
    "Preelbows",
    "A protoelbow with its negative coordinates set to zero. The lowest of them are the elbows.",
  ],
  lattice: ["Lattice", "The points whose weight is a multiple of a. Moving by one keeps the remainder."],
  box: ["Bounding box", "The smallest box that holds the domain. Its sides end at the axial elbows."],
  expanded: ["Expanded box", "The bounding box, mirrored across every axis."],
  zero: ["Weight 0", "Where the coins added weigh just as much as the coins taken away."],
  minimal: ["Minimal weight", "The least weight of a nonzero lattice point with no negative coordinate."],
  parallelogram: ["Parallelogram", "The two axial protoelbows add up to the interior elbow."],
  external: ["External corners", "A corner moved one step out along every axis."],
  tiling: ["Tiling", "Copies of the domain, moved by lattice points, fill space with no gap or overlap."],
  tree: ["Critical tree", "Each cell joined to the cell one coin before it: the shortest paths to all remainders."],
  labels: ["Cell labels", "Each cell's weight, residue or monomial."],
  axes: ["Axes", "Each axis counts the coins of one value."],
  triangular: ["Lattice basis", "Vectors whose whole-number combinations are exactly the lattice points."],
  reduced: ["Reduced basis", "A basis of the same lattice whose vectors are short and nearly at right angles."],
  walk: [
    "Centre-line bounds",
    "Round points along a line to the lattice, until one shows that the axis has left the domain.",
  ],
};

const OTHER_TERMS = {
  number: "The largest amount that the coins cannot make.",
  basis: "The coin values. The first is called a, and the others are the generators along the axes.",
  gap: "A positive amount that the coins cannot make.",
  residue: "The remainder after dividing by a.",
  apery: "For each remainder modulo a, the least amount with that remainder that can be made.",
  symmetric: "Of any two amounts that add up to the Frobenius number, exactly one can be made.",
  axial: "An elbow on an axis: the first number of those coins that is never needed.",
  interior: "An elbow with no zero coordinate. There is at most one.",
  classes: "A protoelbow is null at weight 0, light up to the minimal weight, and heavy beyond it.",
  generating: "A power series with one term for each amount that can be made.",
  groebner: "A set of exchange rules that, applied in any order, turn any heap of coins into its cell.",
} as const;

export type TermName = Layer | keyof typeof OTHER_TERMS;

const TIP = "definition";
const shown = signal<{ term: TermName; box: DOMRect }>();
let hiding = 0;

function hideSoon(): void {
  hiding = window.setTimeout(() => (shown.value = undefined), 150);
}

function isLayer(term: TermName): term is Layer {
  return term in LAYER_TERMS;
}

/** The attributes that give any control a term's definition. */
export function defining(term: TermName): Omit<HTMLAttributes<HTMLButtonElement>, "role"> {
  const show = (event: { currentTarget: HTMLElement }): void => {
    clearTimeout(hiding);
    shown.value = { term, box: event.currentTarget.getBoundingClientRect() };
  };
  return {
    "aria-description": isLayer(term) ? LAYER_TERMS[term][1] : OTHER_TERMS[term],
    style: { "--term": `var(--layer-${term}, var(--accent))` },
    onMouseEnter: show,
    onFocus: show,
    onPointerUp: show,
    onMouseLeave: hideSoon,
    onBlur: hideSoon,
  };
}

export function Term({ is, children }: { is: TermName; children: ComponentChildren }): JSX.Element {
  return (
    <button type="button" class="term" {...defining(is)}>
      {children}
    </button>
  );
}

export function Definition(): JSX.Element | null {
  useEffect(() => {
    const dismiss = (event: Event): void => {
      if (!(event instanceof KeyboardEvent) || event.key === "Escape") shown.value = undefined;
    };
    for (const type of ["keydown", "wheel", "touchmove"]) addEventListener(type, dismiss, { passive: true });
  }, []);
  if (!shown.value) return null;
  const { term, box } = shown.value;
  const place = box.top > 110 ? { bottom: `${innerHeight - box.top + 6}px` } : { top: `${box.bottom + 6}px` };
  const style = { ...place, "--left": `${box.left}px`, "--term": `var(--layer-${term}, var(--accent))` };
  return (
    <div id={TIP} role="tooltip" style={style} onMouseEnter={() => clearTimeout(hiding)} onMouseLeave={hideSoon}>
      {isLayer(term) ? LAYER_TERMS[term][1] : OTHER_TERMS[term]}
    </div>
  );
}
