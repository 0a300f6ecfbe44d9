// Gives the style sheet the picture's own colours, so that each is defined once, in src/scene/palette.rs.
import { colourTokens } from "../www/generated/core.js";
import "./worker.mjs";

/** The text of `virtual:colours.css`. */
export default function colours(): string {
  return `:root { ${colourTokens(false)} }\n:root[data-theme="dark"] { ${colourTokens(true)} }\n`;
}
