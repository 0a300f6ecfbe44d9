// What a picture has had to scale, thin or leave out.
import type { Layer, Summary } from "../generated/core.js";
import { LAYER_TERMS } from "../state/layers";

const SCALE_NOTES = {
  auto: "",
  equal: "",
  fit: "Each axis is scaled to fit.",
  weight: "Each axis is scaled by its coin's value.",
};

export function remarksOn({ notes, scale }: Summary): string[] {
  const notesOn = (layer: Layer): string[] => notes.filter(([other]) => other === layer).map(([, note]) => note);
  const noted = [...new Set(notes.map(([layer]) => layer))];
  const remarks = noted.map((layer) => `${LAYER_TERMS[layer][0]}: ${notesOn(layer).join(", and ")}.`);
  return [SCALE_NOTES[scale], ...remarks].filter(Boolean);
}
