// Keeps Preact's updates right after a translator has rearranged the DOM (preactjs/preact#948).
//
// Chrome's translator replaces each text node by `font` elements. Preact would go on writing to the detached node, and
// the old words would stay on screen. So when anyone else changes an element's children, this keeps the list that Preact
// made. While Preact renders, it reads that list, and its first write to the element puts the list back. The translator
// then sees new text, and translates it. Elements that do not change keep their translation.
import { options } from "preact";

/** For each element that someone else has changed, its children as Preact left them. */
const ownChildren = new WeakMap<Node, ChildNode[]>();
let isRendering = false;

/** All that Preact reads of a child's place, and all that it calls to change a child or a list of children. */
const CHILD_TRAPS = ["parentNode", "nextSibling", "remove", "data"] as const;
const PARENT_TRAPS = ["insertBefore", "moveBefore"] as const;

/** What a property of a node would be without its trap. */
function native(node: Node, name: string): unknown {
  return Reflect.get(Object.getPrototypeOf(node) as object, name, node);
}

/** Puts an element's own children back. Those that are still in place are not moved, so they keep the focus. */
function restore(parent: Node): void {
  const children = ownChildren.get(parent);
  if (!children) return;
  ownChildren.delete(parent);
  for (const name of PARENT_TRAPS) Reflect.deleteProperty(parent, name);
  for (const child of children) for (const name of CHILD_TRAPS) Reflect.deleteProperty(child, name);

  const isOwn = new Set(children);
  for (const child of [...parent.childNodes]) if (!isOwn.has(child)) parent.removeChild(child);
  for (const [i, child] of children.entries()) {
    const present = parent.childNodes[i] ?? null;
    if (present !== child) parent.insertBefore(child, present);
  }
}

function setTraps(parent: Node, children: ChildNode[]): void {
  ownChildren.set(parent, children);
  const trap = (node: Node, name: string, descriptor: PropertyDescriptor): void =>
    void Object.defineProperty(node, name, { ...descriptor, configurable: true });
  const trapRead = (node: Node, name: string, own: Node | null): void =>
    trap(node, name, { get: () => (isRendering ? own : native(node, name)) });
  const trapCall = (node: Node, name: string): void => {
    const method = native(node, name) as ((...args: unknown[]) => unknown) | undefined;
    const value = (...args: unknown[]): unknown => {
      if (isRendering) restore(parent);
      return method?.apply(node, args);
    };
    if (method) trap(node, name, { value });
  };

  for (const name of PARENT_TRAPS) trapCall(parent, name);
  for (const [i, child] of children.entries()) {
    trapRead(child, "parentNode", parent);
    trapRead(child, "nextSibling", children[i + 1] ?? null);
    trapCall(child, "remove");
    if (!(child instanceof Text)) continue;
    const set = (data: string): void => {
      if (isRendering) restore(parent);
      child.nodeValue = data;
    };
    trap(child, "data", { get: () => child.nodeValue, set });
  }
}

/** The children that each changed element had before some changes, found by undoing those from last to first. */
function childrenBefore(changes: MutationRecord[]): Map<Node, ChildNode[]> {
  const lists = new Map<Node, ChildNode[]>();
  for (const { target, previousSibling, addedNodes, removedNodes } of changes.toReversed()) {
    const list = lists.get(target) ?? [...target.childNodes];
    const start = previousSibling ? list.indexOf(previousSibling as ChildNode) + 1 : 0;
    list.splice(start, addedNodes.length, ...(removedNodes as NodeListOf<ChildNode>));
    lists.set(target, list);
  }
  return lists;
}

/** Watches a tree that Preact has just rendered. `onTampered` hears of each element that someone else changes. */
export function guardAgainstTampering(root: Element, onTampered: (parent: Node, own: ChildNode[]) => void): void {
  const noteChanges = (changes: MutationRecord[]): void => {
    for (const [parent, children] of childrenBefore(changes)) {
      // The translator's own elements are no concern of Preact's.
      if (parent.nodeName === "FONT") continue;
      if (!ownChildren.has(parent)) setTraps(parent, children);
      onTampered(parent, ownChildren.get(parent) ?? children);
    }
  };
  const observer = new MutationObserver(noteChanges);
  observer.observe(root, { childList: true, subtree: true });

  options.debounceRendering = (render) =>
    queueMicrotask(() => {
      noteChanges(observer.takeRecords());
      isRendering = true;
      try {
        render();
      } finally {
        isRendering = false;
        observer.takeRecords();
      }
    });
}
