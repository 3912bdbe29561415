export { animate, animateIn, animateOut } from './animate.ts';
export { sequence } from './sequence.ts';
export { stagger } from './stagger.ts';
export {
  whenPast,
  whenPastEnd,
  whenPastHalf,
  whenPastPercentage,
  whenPastQuarter,
  whenPastStart,
} from './when-past.ts';
