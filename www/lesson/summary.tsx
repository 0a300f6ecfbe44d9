// What the class has found, after the last step.
import type { JSX } from "preact";

export function Summary(): JSX.Element {
  return (
    <div class="words" tabIndex={0} role="group" aria-label="Summary">
      <h2>What you found</h2>
      <ul>
        <li>For each remainder, one first amount settles all the others.</li>
        <li>In the table of sums, those first amounts make an L, or a staircase.</li>
        <li>A few elbows cut that shape out.</li>
        <li>Its heaviest corner, less the first coin, is the last gap.</li>
      </ul>
      <p>Now finish, and type coins of your own.</p>
    </div>
  );
}
