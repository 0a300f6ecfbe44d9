// The examples of the gallery, among them the paper's figures.
import type { Layer } from "../generated/core.js";
import { HOME_VIEW, type State } from "./model";
import { showing } from "./presets";

export interface Example {
  name: string;
  lookFor: string;
  preset: Partial<State> & { basis: string };
}

export const HUNDRED_DIGITS = "10^99 + 9, 3^209, 7^118, 11^96";

const MARKED: Layer[] = ["domain", "elbows", "corners", "frobenius"];
const USUAL: Layer[] = [...MARKED, "fills"];

/** What an example's picture has in place of the usual. */
type Picture = Omit<Partial<State>, "layers"> & { layers?: Layer[] };

function example(name: string, basis: string, lookFor: string, { layers = USUAL, ...more }: Picture = {}): Example {
  return { name, lookFor, preset: { ...showing(layers, more), basis } };
}

const SHAPES = [
  example("Two coins", "7, 11", "A strip of the first seven multiples of 11."),
  example("6, 9, 20", "6, 9, 20", "Six squares, one for each remainder. The heaviest, less 6, is 43."),
  example("L shape", "33, 89, 147", "Three coins never make more than one step."),
  example("Staircase", "100, 239, 543, 609", "Four coins make a solid. Turn it, and find the dark blue cube."),
  example("Small staircase", "50, 69, 89, 103", "Each cube is large enough to show its weight."),
  example("Five coins", "101, 157, 211, 263, 347", "Five staircases, each of which fits inside the one before.", {
    slice: ["all"],
  }),
  example("Six coins", "101, 157, 211, 263, 347, 409", "101 cubes in all. The slices shrink in both directions.", {
    slice: ["all"],
  }),
  example("A family", "n, n+1, n+4, n+9", "Press play, and watch the staircase grow with n.", { n: "100" }),
  example("Any two coins", "a, b", "Sylvester's formula, ab − a − b, with its proof.", { n: "5,8", tab: "families" }),
  example("An arithmetic sequence", "a, a+d, a+2d", "One formula for even a, and one for odd.", {
    n: "9,4",
    tab: "families",
  }),
  example("IMO 1983", "ab, bc, ca", "The Olympiad's third problem. The shape is always a rectangle.", {
    n: "5,4,3",
    tab: "families",
  }),
  example("Columns", "11, 15, 19, 27", "Each column is gaps down to its cell, and can be made from there on.", {
    face: "columns",
  }),
  example("Graph", "11, 15, 19, 27", "Each cell's weight is its shortest distance from 0.", { face: "graph" }),
  example("Tiling the plane", "33, 89, 147", "Copies of the L fit together with no holes.", {
    layers: ["domain", "fills", "tiling"],
  }),
  example("Tiling space", "50, 69, 89, 103", "Copies of a staircase fill space. Pull them apart.", {
    layers: ["domain", "fills", "tiling"],
    apart: 30,
  }),
];

const LARGE = [
  example(
    "11-digit coins",
    "10000000000, 18543816066, 27129592681, 43226644830, 78522678316",
    "Ten billion cells, in four dimensions. Each slice stands for many.",
  ),
  example("100-digit coins", HUNDRED_DIGITS, "Far more cells than atoms in the universe, and only a few steps."),
  example(
    "Four squares",
    "1000000^2, 1000001^2, 1000002^2, 1000003^2",
    "Walls far thinner than paper, whose edges have steps too fine to see.",
  ),
  example(
    "Huge and close",
    "10^50, 10^50 + 1, 10^50 + 4, 10^50 + 9",
    "One axis is about 10⁴⁹ cells long, and the others only a few.",
  ),
];

/** Each name starts with the figure's number in the paper, whose look they have. */
export const FIGURES: Example[] = [
  example("Figure 1: An L, with its lattice", "33, 89, 147", "Each dot is a point of remainder 0.", {
    layers: [...USUAL, "lattice", "box"],
  }),
  example("Figure 2: A staircase", "100, 239, 543, 609", "An elbow sits in each nook, and a corner on each tip.", {
    layers: MARKED,
  }),
  example(
    "Figure 3: Two walls of elbows",
    "100, 101, 110, 111",
    "Coins this close together give long rows of elbows.",
    { layers: ["domain", "elbows"] },
  ),
  example("Figure 5: The trades that cut an L", "33, 89, 147", "Arrows lead from lattice points to the elbows.", {
    layers: [...USUAL, "protoelbows", "preelbows", "lattice", "box", "expanded", "zero", "minimal", "parallelogram"],
  }),
  example("Figure 7: Six elbows", "50, 69, 89, 103", "Three elbows are on the axes. Find the other three.", {
    layers: MARKED,
  }),
  example(
    "Figure 8: The trades that cut a staircase",
    "50, 69, 89, 103",
    "Each ball yields an elbow, and none lies on the light side of the plane.",
    { layers: [...MARKED, "yielding", "box", "expanded", "zero"], view: { ...HOME_VIEW, yaw: 20, pitch: 16 } },
  ),
  example("Figure 9: Walking out to a bound", "10, 29, 58", "The walk stops at the first lattice point in its wedge.", {
    layers: ["domain", "elbows", "rounding"],
  }),
  example(
    "Figure 13: Cells as monomials",
    "11, 17, 24",
    "The elbows and external corners give the sum of all the cells.",
    {
      layers: ["domain", "elbows", "external", "labels"],
      labels: "monomial",
    },
  ),
].map((figure) => ({ ...figure, preset: { ...figure.preset, look: "paper" } }));

export const GALLERY: readonly (readonly [heading: string, Example[]])[] = [
  ["Shapes", SHAPES],
  ["Large coins", LARGE],
  ["The paper's figures", FIGURES],
];
