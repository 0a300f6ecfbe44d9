// All that the rest of the page uses of the lessons. Importing this lets a lesson stage the page.
import "./staging";

export { Choices } from "./choices";
export { sheetKind } from "./current";
export { Lesson } from "./lesson";
export { beforeReveal, lessonPresets } from "./lessons";
export { leave } from "./navigation";
export { StepsTab } from "./steps-tab";
