import type { VNode } from 'vue';
import { EXIT_LIMIT, NO_LIMIT } from '../marks.ts';
import type { Instance } from './component.ts';
import { edgeOf, setSide } from './side.ts';

/** Takes one that leaves out of the flow, where it stands, so that the others can close the gap. */
function pin(element: HTMLElement): void {
  const { left, top } = element.parentElement!.getBoundingClientRect();
  Object.assign(element.style, {
    top: `${top + element.offsetTop}px`,
    left: `${left + element.offsetLeft}px`,
    position: 'fixed',
    margin: 0,
  });
}

/** Notify has a `<TransitionGroup>` for each position, and renders them only once. */
export function adaptNotifications({ subTree }: Instance, preset: string): void {
  const prefix = `q-transition--motion-${preset}`;
  for (const { key, component } of Array.isArray(subTree.children)
    ? (subTree.children as VNode[])
    : []) {
    Object.assign(component?.props ?? {}, {
      enterFromClass: `${prefix}-enter-from`,
      enterActiveClass: `${prefix}-enter-active`,
      leaveFromClass: `${prefix}-leave-from`,
      leaveActiveClass: `${prefix}-leave-active`,
      leaveToClass: `${prefix}-leave-to`,
      onBeforeEnter(element: HTMLElement) {
        setSide(element, edgeOf(String(key)));
        element.style.setProperty(EXIT_LIMIT, NO_LIMIT);
      },
      onBeforeLeave: pin,
    });
  }
}

/** Notify's own app, which Quasar mounts as it is installed. */
export function findNotifications(): Instance | null | undefined {
  return (document.getElementById('q-notify') as { _vnode?: VNode } | null)?._vnode?.component;
}
