// The algorithm of §7, stage by stage. The Steps tab shows these too, with their answers and without their questions.
import { STAGES_OF_CUTTING } from "./cuts";
import { STAGES_OF_THE_LATTICE } from "./lattice";

export const STAGES = [...STAGES_OF_THE_LATTICE, ...STAGES_OF_CUTTING];
