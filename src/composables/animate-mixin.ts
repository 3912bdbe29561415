import { defineComponent } from 'vue';
import * as helpers from '../core/helpers/index.ts';
import { useAnimate } from './use-animate.ts';

/** `useAnimate` for the Options API, with the helpers as methods. */
export const AnimateMixin = /* @__PURE__ */ defineComponent({
  // A mixin's `setup` is ignored, but this hook also runs with the component current.
  beforeCreate() {
    useAnimate();
  },
  methods: helpers,
});
