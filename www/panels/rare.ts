// The tabs that most visits never open. They are downloaded together, when one of them is.
export { Bounds } from "./bounds";
export { Gaps } from "./gaps";
export { Methods } from "./methods";
