import { defineComponent, h, withDirectives, type PropType, type SlotsType, type VNode } from 'vue';
import type { TextUnit } from '../core/text/measure-text.ts';
import { TEXT_ATTRIBUTE } from '../core/text/rules.ts';
import { TextTrigger } from '../core/text/text-trigger.ts';
import { triggers } from '../core/trigger/registry.ts';
import { createDirective } from '../directives/create-directive.ts';
import { animateEmits, animateProps, optionProps } from './props.ts';

/** Staggers the words, letters or lines of a text as it scrolls into view. */
export const AnimateText = /* @__PURE__ */ (() => {
  const vText = createDirective(TextTrigger, () => ({}));

  return defineComponent({
    name: 'AnimateText',
    props: {
      /** The text to show. It is never read as HTML; for inline markup, use the slot instead. */
      text: { type: [String, Number], default: '' },
      /**
       * What the text is split into. By `letter`, a word in a script that joins its letters stays
       * whole.
       */
      by: { type: String as PropType<TextUnit>, default: 'word' },
      /**
       * Pieces slide in from behind the edge of their line. They move by the line's height, and
       * `distance` is ignored.
       */
      mask: Boolean,
      /** The element to render. */
      tag: { type: String, default: 'span' },
      ...animateProps(),
      ...optionProps(['stagger', 'from', 'maxDelay']),
    },
    emits: animateEmits,
    slots: Object as SlotsType<{
      /** The text, with inline markup such as `<em>`, `<a>` and `<br>`. It shows unless there is a `text`. */
      default?: () => VNode[];
    }>,
    expose: ['play'],
    methods: {
      /** Plays the effect now. */
      play(): void {
        triggers.get(this.$el)?.replay();
      },
    },
    render() {
      const { tag, ...options } = this.$props;
      const callbacks = {
        onVisible: (el: Element) => this.$emit('visible', el),
        onStart: (el: Element) => this.$emit('start', el),
        onEnd: (el: Element) => this.$emit('end', el),
      };
      const content = `${this.text ?? ''}` || this.$slots.default?.();
      const host = h(tag, { [TEXT_ATTRIBUTE]: '' }, [h('span', content)]);
      return withDirectives(host, [[vText, { ...options, ...callbacks }]]);
    },
  });
})();
