// Vue's development build leaves its instances on the elements, and a file on each component.

interface Instance {
  type: { __file?: string; name?: string };
  parent?: Instance;
  vnode: VNode;
}

interface VNode {
  /** The instance whose template holds it, which for a slot's content is not its parent. */
  ctx?: Instance;
}

type Rendered = Element & { __vnode?: VNode; __vueParentComponent?: Instance };

/** The file of the app's own component whose template holds an element. */
export function fileOf(el: Element | null): string | undefined {
  if (!el) return undefined;
  const { __vnode: vnode, __vueParentComponent: parent } = el as Rendered;
  for (let each = vnode?.ctx ?? parent; each; each = each.vnode.ctx ?? each.parent) {
    const file = each.type.__file;
    if (file && !/node_modules\/|^virtual:/.test(file)) return file;
  }
  return fileOf(el.parentElement);
}
