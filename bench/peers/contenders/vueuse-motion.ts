import { MotionPlugin } from '@vueuse/motion';
import { resolveDirective, withDirectives } from 'vue';
import { card, CURVE, DURATION, enter, grid, RISE } from '../../job.ts';

const variants = (): object => ({
  initial: { opacity: 0, y: RISE },
  visibleOnce: {
    opacity: 1,
    y: 0,
    transition: { type: 'keyframes', duration: DURATION, ease: CURVE },
  },
});

enter({
  install: (app) => app.use(MotionPlugin),
  render(count) {
    const vMotion = resolveDirective('motion');
    return grid(count, (index) => withDirectives(card(index), [[vMotion, variants()]]));
  },
});
