// The layers of the picture, as the page names and defines them.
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

export const LAYERS = Object.keys(LAYER_TERMS) as Layer[];
