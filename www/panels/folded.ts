// What the tabs keep folded. It is downloaded together, when some of it is first wanted.
export { Bounds } from "./bounds";
export { Gaps } from "./gaps";
export { GridAndTools } from "./grid";
export { Methods } from "./methods";
export { Options } from "./options";
