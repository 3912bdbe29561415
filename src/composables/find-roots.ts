import { isVNode, Teleport, type VNode } from 'vue';

function elementsBetween(first: unknown, last: unknown): Element[] {
  const elements: Element[] = [];
  for (let node = first as Node | null; node; node = node === last ? null : node.nextSibling) {
    if (node instanceof Element) elements.push(node);
  }
  return elements;
}

/** What a component or a Suspense shows now; any other node stands for itself. */
function rendered(vnode: VNode): VNode {
  const inner = vnode.component?.subTree ?? vnode.suspense?.activeBranch;
  return inner ? rendered(inner) : vnode;
}

function teleported(vnode: VNode): Element[] {
  const { type, children, targetStart, targetAnchor } = rendered(vnode);
  const isTeleport = (type as unknown) === Teleport && targetAnchor;
  return [
    ...(isTeleport ? elementsBetween(targetStart, targetAnchor) : []),
    ...(Array.isArray(children) ? children.filter(isVNode).flatMap(teleported) : []),
  ];
}

/** The top elements of all that a node renders: its roots, and whatever it teleports. */
export function findRoots(vnode: VNode): Element[] {
  const { el, anchor } = rendered(vnode);
  return [...elementsBetween(el, anchor ?? el), ...teleported(vnode)];
}
