// Keeps Preact's updates right after a translator has rewritten the DOM (preactjs/preact#948).
//
// Chrome's translator replaces each text node by `font` elements. Firefox's writes a whole sentence into its first text
// node, and detaches the rest. Preact would go on writing to single nodes, and leave old words and numbers on screen.
// So when anyone else changes an element, this keeps the children and the text that Preact gave it. While Preact renders,
// it reads that list, and a write to the element or to anything inside it puts all of it back. The translator then sees
// new text, and translates it. Elements that do not change keep their translation.
import { options } from "preact";

/** For each element that someone else has changed, its children as Preact left them. */
const ownChildren = new WeakMap<Node, ChildNode[]>();
/** The reverse, since such a child may have been moved or detached. */
const ownParent = new WeakMap<Node, Node>();
/** For each text node that someone else has changed, the text that Preact last gave it. */
const ownText = new WeakMap<Node, string>();
let isRendering = false;

/** All that Preact reads of a child's place, and all that it calls to change a child or a list of children. */
const CHILD_TRAPS = ["parentNode", "nextSibling", "remove", "data"] as const;
const PARENT_TRAPS = ["insertBefore", "moveBefore"] as const;
const CHANGES = { childList: true, characterDataOldValue: true, subtree: true };

/** What a property of a node would be without its trap. */
function native(node: Node, name: string): unknown {
  return Reflect.get(Object.getPrototypeOf(node) as object, name, node);
}

/** Puts an element's own children and text back, and those of its children, since words may have moved between them.
 * Children that are still in place are not moved, so they keep the focus. */
function restore(parent: Node): void {
  const children = ownChildren.get(parent);
  if (!children) return;
  ownChildren.delete(parent);
  for (const name of PARENT_TRAPS) Reflect.deleteProperty(parent, name);
  const isOwn = new Set(children);
  for (const child of [...parent.childNodes]) if (!isOwn.has(child)) parent.removeChild(child);
  for (const [i, child] of children.entries()) {
    for (const name of CHILD_TRAPS) Reflect.deleteProperty(child, name);
    if (ownText.has(child)) child.nodeValue = ownTextOf(child);
    for (const record of [ownText, ownParent]) record.delete(child);
    const present = parent.childNodes[i] ?? null;
    if (present !== child) parent.insertBefore(child, present);
    restore(child);
  }
}

/** The text that Preact last gave a text node. */
export function ownTextOf(node: Node): string {
  return ownText.get(node) ?? node.nodeValue ?? "";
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
    ownParent.set(child, parent);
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
  for (const { type, target, previousSibling, addedNodes, removedNodes } of changes.toReversed()) {
    const parent = type === "childList" ? target : target.parentNode;
    if (!parent) continue;
    const list = lists.get(parent) ?? [...parent.childNodes];
    const start = previousSibling ? list.indexOf(previousSibling as ChildNode) + 1 : 0;
    list.splice(start, addedNodes.length, ...(removedNodes as NodeListOf<ChildNode>));
    lists.set(parent, list);
  }
  return lists;
}

/** Watches a tree that Preact has just rendered. `onTampered` hears of each element that someone else changes. */
export function guardAgainstTampering(root: Element, onTampered: (parent: Node, own: ChildNode[]) => void): void {
  const noteChanges = (changes: MutationRecord[]): void => {
    for (const { target, oldValue } of changes)
      if (oldValue !== null && !ownText.has(target)) ownText.set(target, oldValue);
    for (const [parent, children] of childrenBefore(changes)) {
      // The translator's own elements are no concern of Preact's.
      if (parent.nodeName === "FONT") continue;
      if (!ownChildren.has(parent)) setTraps(parent, children);
      // Preact's writes to a detached element must be seen too.
      for (const child of children) if (!child.isConnected) observer.observe(child, CHANGES);
      onTampered(parent, ownChildren.get(parent) ?? children);
    }
  };
  const observer = new MutationObserver(noteChanges);
  observer.observe(root, CHANGES);

  options.debounceRendering = (render) =>
    queueMicrotask(() => {
      noteChanges(observer.takeRecords());
      isRendering = true;
      try {
        render();
      } finally {
        isRendering = false;
        // A sentence may have been translated together with the elements inside it.
        for (const { target } of observer.takeRecords())
          for (let node: Node | null = target; node; node = ownParent.get(node) ?? node.parentNode) restore(node);
        // Restoring made records of its own.
        observer.takeRecords();
      }
    });
}
