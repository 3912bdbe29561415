import { root } from 'virtual:animate-storybook/setup';
import {
  describeDriver,
  describeSource,
  isCounted,
  type Driver,
  type Motion,
} from '../../../inspect/index.ts';
import { shortEasing } from '../../shared/easing-curve.ts';
import type { Row, Verdict } from './messages.ts';

const WAYS = { enter: 'in', leave: 'out' } as const;

function verdictOf(motion: Motion, isAllowed: boolean): Verdict {
  if (motion.driver.kind !== 'own') return 'tokens';
  if (!isCounted(motion)) return 'loop';
  return isAllowed ? 'allowed' : 'own';
}

function nameDriver(driver: Driver): string {
  if (driver.kind !== 'own') return describeDriver(driver);
  const { duration, easing, delay } = driver.values;
  return [duration, easing && shortEasing(easing), delay && `a delay of ${delay}`]
    .filter(Boolean)
    .join(', ');
}

export function toRow(motion: Motion, isAllowed: boolean): Row {
  const { id, name, selector, count, effect, properties, duration, easing, driver } = motion;
  return {
    id,
    name,
    selector,
    count,
    way: motion.way && WAYS[motion.way],
    change: effect ?? properties.join(', '),
    duration: `${Math.round(duration)}ms`,
    easing: shortEasing(easing),
    verdict: verdictOf(motion, isAllowed),
    driver: nameDriver(driver) + (motion.scheme ? ` in the scheme ${motion.scheme}` : ''),
    place: (driver.kind === 'own' && describeSource(driver.source).replace(root, '')) || undefined,
  };
}

/** What a failed test says, if any of the rows fails it. */
export function describeFailure(rows: Row[]): string | undefined {
  const own = rows.filter(({ verdict }) => verdict === 'own');
  if (own.length === 0) return undefined;
  return [
    'This story plays motion that is not on the tokens:',
    ...own.map(
      ({ name, selector, change, driver, place = 'script or a style attribute' }) =>
        `  ${name} (${selector}) plays ${change} with ${driver}, set in ${place}`,
    ),
    'Use a token or a preset there, or run `npx animate-tokens adopt`. To let it pass, set',
    `  parameters: { animate: { allow: [${JSON.stringify(own[0]!.selector)}] } }`,
  ].join('\n');
}
