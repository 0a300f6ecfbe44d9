// The layers of the picture, as the page names and defines them.
import type { Layer, Settings, Summary } from "../generated/core.js";

export const LAYER_TERMS: Record<Layer, readonly [name: string, meaning: string]> = {
  domain: ["Domain", "For each remainder after dividing by the first coin, the lightest handful of the other coins."],
  fills: ["Weight", "What a cell's coins add up to. The stronger its shading, the more it weighs."],
  elbows: ["Elbows", "A cell just outside the shape: with any one coin fewer, it would be inside."],
  corners: ["Corners", "A cell at a tip of the shape: with any one coin more, it would be outside."],
  frobenius: [
    "Heaviest cell",
    "The Frobenius corner, which weighs more than any other cell. Take away the first coin, and you have the answer.",
  ],
  protoelbows: [
    "Protoelbows",
    "A trade of one handful for another that has the same remainder and weighs no more. Its positive counts are the coins given up, and its negative counts those taken.",
  ],
  yielding: ["Protoelbows of elbows", "Only those protoelbows whose positive counts are an elbow."],
  preelbows: [
    "Preelbows",
    "A protoelbow with its negative coordinates set to zero. The lowest of them are the elbows.",
  ],
  lattice: ["Lattice", "The points whose weight is a multiple of the first coin. Moving by one keeps the remainder."],
  box: ["Bounding box", "The smallest box that holds the domain. Its sides end at the elbows on the axes."],
  expanded: ["Expanded box", "The bounding box, mirrored across every axis."],
  zero: ["Weight 0", "Where the coins added weigh just as much as the coins taken away."],
  minimal: ["Minimal weight", "The least multiple of the first coin, above 0, that the other coins can make."],
  parallelogram: ["Parallelogram", "The trades of the two elbows on the axes add up to the third elbow."],
  external: ["External corners", "A corner moved one step out along every axis."],
  tiling: ["Tiling", "Copies of the domain, moved by lattice points, fill space with no gap or overlap."],
  tree: ["Critical tree", "Each cell joined to the cell one coin before it: the shortest paths to all remainders."],
  labels: ["Cell labels", "Each cell's weight, remainder or monomial."],
  axes: ["Axes", "Each axis counts the coins of one value."],
  triangular: ["Lattice basis", "Vectors whose whole-number combinations are exactly the lattice points."],
  reduced: ["Reduced basis", "A basis of the same lattice whose vectors are short and nearly at right angles."],
  walk: [
    "Centre-line bounds",
    "The wedge holds the points that are positive on one axis alone, and the centre line runs down its middle. A lattice point in it bounds that axis.",
  ],
  rounding: ["Rounding", "How points of the first centre line are rounded to the lattice."],
};

export const LAYERS = Object.keys(LAYER_TERMS) as Layer[];

/** These name themselves, and so need no line of the legend. */
export const QUIET_LAYERS: readonly Layer[] = ["axes", "labels", "rounding"];

/** The layers that a picture has and that are on, but for the quiet ones. */
export function drawnLayers(drawn: Summary | undefined, { layers }: Settings): Layer[] {
  return (drawn?.layers ?? [])
    .map(([layer]) => layer)
    .filter((layer) => layers.includes(layer) && !QUIET_LAYERS.includes(layer));
}

export function hasProtoelbows(drawn: Summary | undefined, settings: Settings): boolean {
  return drawnLayers(drawn, settings).some((layer) => layer === "protoelbows" || layer === "yielding");
}
