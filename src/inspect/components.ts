// Vue's development build leaves its instances on the elements, and a file on each component.

import { playingOf } from '../core/playing.ts';

interface Instance {
  type: { __file?: string; name?: string; displayName?: string };
  props: { name?: unknown };
  parent?: Instance;
  vnode: VNode;
}

interface VNode {
  /** The instance whose template holds it, which for a slot's content is not its parent. */
  ctx?: Instance;
  transition?: object;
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

/** The name of a page's transition, or of the `<Transition>` or group that an element is directly in. */
export function transitionNameOf(el: Element): string | undefined {
  const playing = playingOf(el);
  if (playing?.player === 'page') return `motion-${playing.preset}`;
  const { __vnode: vnode, __vueParentComponent: parent } = el as Rendered;
  for (let each = vnode?.transition && parent; each; each = each.parent) {
    const { name = '', displayName = name } = each.type;
    // A panel's way back has other classes before the name.
    if (/^Transition(Group)?$/.test(displayName)) return `${each.props.name}`.split(' ').at(-1);
  }
  return undefined;
}
