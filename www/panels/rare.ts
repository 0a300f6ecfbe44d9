// The tabs that are rarely opened. They are downloaded together, when one of them is.
export { Bounds } from "./bounds";
export { Gaps } from "./gaps";
export { Methods } from "./methods";
export { Options } from "./options";
