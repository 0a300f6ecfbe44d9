// All that the rest of the page uses of the lesson. Importing this lets the lesson stage the page.
import "./staging";

export { Lesson } from "./lesson";
export { enter, leave } from "./navigation";
export { lessonPresets } from "./steps";
