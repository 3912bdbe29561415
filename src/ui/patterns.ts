import type { StaggerPattern } from '../core/types.ts';

/** What each pattern looks like. The type makes sure that none is missing. */
export const patterns: Record<StaggerPattern, string> = {
  first: 'In source order, from the first member to the last.',
  last: 'From the last member back to the first.',
  center: 'From the middle of the source order, out to both ends.',
  edges: 'From both ends of the source order, in to the middle.',
  random: 'Shuffled, and the same way every time.',
  row: 'A row at a time, however many columns there are.',
  column: 'A column at a time, from the side where reading starts.',
  diagonal: 'A wave from the first corner to the opposite one.',
  ripple: 'Rings that spread from the middle of the layout.',
};
