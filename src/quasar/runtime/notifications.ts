import { onMounted, type VNode } from 'vue';
import { EXIT_LIMIT, NO_LIMIT } from '../dom-names.ts';
import { NOTIFY_HOST, TRANSITION_PREFIX } from '../selectors.ts';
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
function adaptGroups({ subTree }: Instance, preset: string): void {
  for (const { key, component } of Array.isArray(subTree.children)
    ? (subTree.children as VNode[])
    : []) {
    const props = component?.props ?? {};
    Object.assign(props, {
      // Quasar's own class goes on closing the gaps.
      moveClass: props.moveClass ?? `${props.name}-move`,
      name: `${TRANSITION_PREFIX}motion-${preset}`,
      onBeforeEnter(element: HTMLElement) {
        setSide(element, edgeOf(String(key)));
        element.style.setProperty(EXIT_LIMIT, NO_LIMIT);
      },
      onBeforeLeave: pin,
    });
  }
}

export function adaptNotifications(instance: Instance, { preset }: { preset: string }): void {
  if (instance.isMounted) adaptGroups(instance, preset);
  else onMounted(() => adaptGroups(instance, preset));
}

/** Notify's own app, which Quasar mounts as it is installed. */
export function findNotifications(): Instance | null | undefined {
  return (document.querySelector(NOTIFY_HOST) as { _vnode?: VNode } | null)?._vnode?.component;
}
