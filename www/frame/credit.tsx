// The paper whose theorems and figures the page refers to.
import type { JSX } from "preact";

export function Credit(): JSX.Element {
  return (
    <footer>
      The method and figures follow the paper <cite>Frobenius Numbers by Lattice Point Enumeration</cite>, by Einstein,
      Lichtblau, Strzebonski and Wagon (2007). {/* The one-file page has them at the end of its source. */}
      {import.meta.env.MODE !== "single" && <a href="licences.txt">Licences</a>}
    </footer>
  );
}
