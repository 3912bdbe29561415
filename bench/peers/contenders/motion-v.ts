import { motion } from 'motion-v';
import { card, CURVE, DURATION, enter, grid, RISE } from '../../job.ts';

const props = {
  initial: { opacity: 0, y: RISE },
  whileInView: { opacity: 1, y: 0 },
  inViewOptions: { once: true },
  transition: { duration: DURATION / 1000, ease: CURVE },
};

enter({ render: (count) => grid(count, (index) => card(index, props, motion.div)) });
