// Keeps numbers and formulas out of translation, which can turn the coins "6, 9" into the decimal "6,9".
import { options, type VNode } from "preact";
import { ownTextOf } from "./tampering";

/** Digits, with all that joins them into a list or a formula. */
const NUMERALS = /(\d(?:[^\p{L}]*\d)?)/u;

function isMathematics({ type, props }: VNode<{ class?: unknown }>): boolean {
  if (type === "var" || type === "textarea") return true;
  if (typeof props.class === "string" && /\bmath\b/.test(props.class)) return true;
  const pieces = [props.children].flat();
  const text = pieces.some((piece) => piece && typeof piece === "object") ? "" : pieces.filter(isText).join("");
  return /\d/.test(text) && !/\p{L}/u.test(text);
}

function isText(piece: unknown): piece is string | number {
  return typeof piece === "string" || typeof piece === "number";
}

/** From now on, each element that holds a formula, or numbers and no words, is marked as not to be translated. */
export function exemptMathematics(): void {
  const earlierHook = options.vnode?.bind(options);
  options.vnode = (vnode) => {
    // In capitals it sets the attribute. The property is a boolean, which Preact could not reset to "inherit".
    if (typeof vnode.type === "string" && isMathematics(vnode)) Object.assign(vnode.props, { TRANSLATE: "no" });
    // The picture's labels are numbers and names of axes. SVG has only the attribute.
    if (vnode.type === "svg") Object.assign(vnode.props, { translate: "no" });
    earlierHook?.(vnode);
  };
}

/** The lists of children that have been mended. Each is mended once, or a translator that ignores the exemption would loop. */
const mended = new WeakSet<ChildNode[]>();

function withExemptNumerals(text: string): HTMLElement {
  const sentence = document.createElement("span");
  for (const [i, piece] of text.split(NUMERALS).entries()) {
    const isNumerals = i % 2 === 1;
    const exempt = (): Node => Object.assign(document.createElement("span"), { translate: false, textContent: piece });
    sentence.append(isNumerals ? exempt() : piece);
  }
  return sentence;
}

/** A sentence translates best whole, so the numbers in it are not exempt at first. If the translation has changed or
 * lost one of them, this puts the sentence back with its numbers exempt, to be translated again. */
export function checkNumbers(parent: Node, own: ChildNode[]): void {
  if (!(parent instanceof HTMLElement) || mended.has(own)) return;
  const numbersIn = (text: string | null): string[] => text?.match(/\d+(?:[.,]\d+)*/g) ?? [];
  const shown = new Set([...parent.childNodes].flatMap((child) => numbersIn(child.textContent)));
  for (const number of numbersIn(parent.textContent)) shown.add(number);
  const written = own.flatMap((child) => (child instanceof Text ? numbersIn(ownTextOf(child)) : []));
  if (written.every((number) => shown.has(number))) return;
  mended.add(own);
  parent.replaceChildren(...own.map((child) => (child instanceof Text ? withExemptNumerals(ownTextOf(child)) : child)));
}
