import fc from "fast-check";
import { expect, test } from "vitest";
import { LAYERS } from "../../www/state/layers";
import { KEYS, readLink, writeLink } from "../../www/state/link";
import { DEFAULTS, METHODS, SECTIONS } from "../../www/state/model";

const SEEDED = { seed: 2007, numRuns: 500 };
const read = (link) => readLink(new URL(link, "http://127.0.0.1/"));

test("a plus in a handwritten link is a sum, unless a form wrote it for a space", () => {
  const cases = {
    "10^50+7,10^50%2B9": "10^50+7,10^50+9",
    "6,+9,+20": "6, 9, 20",
    "6+9+20": "6 9 20",
    "1e6,1e6+7+1": "1e6,1e6+7+1",
    "2%5E10+3%5E7": "2^10 3^7",
    "10%5E50+%2B+7": "10^50 + 7",
  };
  for (const [written, basis] of Object.entries(cases)) expect(read(`?basis=${written}`).basis).toBe(basis);
});

test("any state survives its link", () => {
  const thousandths = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((x) => x / 1000);
  const states = fc.record({
    basis: fc.oneof(fc.string({ unit: "grapheme" }), fc.constant("7^2+1, ".repeat(900))),
    amount: fc.string(),
    compare: fc.string(),
    mark: fc.array(fc.integer()).map(String),
    method: fc.constantFrom(...METHODS),
    tab: fc.constantFrom(...SECTIONS),
    layers: fc.shuffledSubarray([...LAYERS]),
    view: fc.record({
      yaw: thousandths(0, 360),
      pitch: thousandths(-90, 90),
      zoom: thousandths(0.25, 2000),
      pan: fc.tuple(thousandths(-9, 9), thousandths(-9, 9)),
      orthographic: fc.boolean(),
    }),
    slice: fc.array(
      fc.oneof(fc.constant("all"), fc.tuple(fc.nat(20), fc.oneof(fc.nat(1000), fc.bigInt({ min: 0n }).map(String)))),
    ),
    sweep: fc.option(fc.nat(1000), { nil: undefined }),
    step: fc.nat(8),
    build: fc.option(fc.nat(1000), { nil: undefined }),
    lesson: fc.nat(16),
    hide: fc.boolean(),
  });
  const survives = (change) =>
    void expect(read(writeLink({ ...DEFAULTS, ...change }))).toEqual({ ...DEFAULTS, ...change });
  fc.assert(fc.property(states, survives), SEEDED);
});

test("junk in one parameter leaves the others alone, and reads as a sound state", () => {
  const junk = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(..."0123456789,:.-e%o") }));
  const keys = fc.constantFrom(...KEYS.filter((key) => !["basis", "step", "lesson"].includes(key)));
  const isContained = (key, value) => {
    const state = read(`?basis=6,9,20&${key}=${value.replace(/[&#]/g, "")}`);
    expect({ ...state, [key]: DEFAULTS[key] }).toEqual({ ...DEFAULTS, basis: "6,9,20" });
    expect(writeLink(read(writeLink(state)))).toBe(writeLink(state));
  };
  fc.assert(fc.property(keys, junk, isContained), SEEDED);
});
