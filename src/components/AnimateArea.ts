import { defineComponent, h, type PropType, type VNode } from 'vue';
import { STATE_ATTRIBUTE } from '../core/page/phase.ts';
import { selectAll } from '../core/utils/select.ts';
import { triggers } from '../core/trigger/registry.ts';
import { areas, type AreaOptions } from '../core/trigger/view-rule.ts';
import { optionProps } from './props.ts';

const AREA_ATTRIBUTE = 'data-animate-area';

const optionsByArea = /* @__PURE__ */ new WeakMap<Element, AreaOptions>();

function findArea(el: Element): AreaOptions | undefined {
  const area = el.parentElement?.closest(`[${AREA_ATTRIBUTE}]`);
  return area ? optionsByArea.get(area) : undefined;
}

/** Gives the animations inside it a `root` and an `offset`. The nearest area wins. */
export const AnimateArea = /* @__PURE__ */ (() =>
  defineComponent({
    name: 'AnimateArea',
    props: {
      ...optionProps(['offset']),
      /** Whose area `offset` shrinks: the viewport's, or that of this element, if it scrolls. */
      root: { type: String as PropType<'viewport' | 'self'>, default: 'viewport' },
      /** The element to render. */
      tag: { type: String, default: 'div' },
    },
    setup(props, { slots }) {
      let published: string | undefined;
      const publish = (vnode: VNode): void => {
        const el = vnode.el as Element;
        const settings = JSON.stringify([props.root, props.offset]);
        if (optionsByArea.has(el) && settings === published) return;
        published = settings;
        areas.find = findArea;
        optionsByArea.set(el, { root: props.root === 'self' ? el : null, offset: props.offset });
        for (const inside of selectAll(el, `[${STATE_ATTRIBUTE}]`)) triggers.get(inside)?.refresh();
      };
      return () =>
        h(
          props.tag,
          { [AREA_ATTRIBUTE]: '', onVnodeBeforeMount: publish, onVnodeUpdated: publish },
          slots.default?.(),
        );
    },
  }))();
