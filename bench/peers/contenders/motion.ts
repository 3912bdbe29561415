import { inView } from 'motion';
import { animate } from 'motion/mini';
import { CURVE, DURATION, enter, grid, RISE } from '../../job.ts';

document.body.className = 'hidden-at-first';

enter({
  render: grid,
  mounted: () =>
    inView('.card', (el) => {
      animate(
        el,
        { opacity: [0, 1], transform: [`translateY(${RISE}px)`, 'none'] },
        { duration: DURATION / 1000, ease: CURVE },
      );
    }),
});
