// Finds words and controls that lie on each other, or are cut off.

/** Runs in the page. What is scrolled out of sight in a box that scrolls up and down is not cut off. */
export function findOverlaps() {
  const SLACK = 1.5;
  const faults = [];
  const items = [];
  const add = (element, name, { left, top, right, bottom }) => {
    const box = { left, top, right, bottom };
    for (let outer = element; outer; outer = outer.parentElement) {
      const { overflowX, overflowY, clipPath, display } = getComputedStyle(outer);
      if (clipPath !== "none") return;
      const isRoot = outer === document.documentElement;
      if ((overflowX === "visible" || display === "contents") && !isRoot) continue;
      const frame = isRoot ? new DOMRect(0, 0, innerWidth, innerHeight) : outer.getBoundingClientRect();
      const isCutAcross = box.left < frame.left - SLACK || box.right > frame.right + SLACK;
      const isCutDown = box.top < frame.top - SLACK || box.bottom > frame.bottom + SLACK;
      if (isCutAcross || (isCutDown && overflowY !== "auto")) faults.push(`“${name}” is cut off`);
      [box.top, box.bottom] = [Math.max(box.top, frame.top), Math.min(box.bottom, frame.bottom)];
      if (box.bottom <= box.top) return;
    }
    items.push({ element, name, box });
  };
  const isSeen = (element) => element.checkVisibility({ opacityProperty: true, visibilityProperty: true });

  const main = document.querySelector("main");
  for (const control of main.querySelectorAll("button:not(.targets *, .term), input")) {
    if (isSeen(control)) add(control, control.ariaLabel ?? control.textContent, control.getBoundingClientRect());
  }
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (!data.trim() || !isSeen(parentElement)) continue;
    const range = new Range();
    range.selectNode(walker.currentNode);
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      // A line's box is taller than its letters.
      add(parentElement, data.trim(), { left, right, top: top + height / 5, bottom: bottom - height / 5 });
    }
  }

  const depth = (one, other, from, to) => Math.min(one[to], other[to]) - Math.max(one[from], other[from]);
  /** A sticky heading is opaque, and what scrolls passes under it. */
  const isSticky = ({ element }) => getComputedStyle(element).position === "sticky";
  for (const [place, one] of items.entries()) {
    for (const other of items.slice(0, place)) {
      const meets =
        depth(one.box, other.box, "left", "right") > SLACK && depth(one.box, other.box, "top", "bottom") > SLACK;
      const isInside = other.element.matches("button") && other.element.contains(one.element);
      if (meets && !isInside && !isSticky(one) && !isSticky(other))
        faults.push(`“${one.name}” lies on “${other.name}”`);
    }
  }
  return [...new Set(faults)];
}
