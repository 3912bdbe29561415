// @vitest-environment jsdom
import { test } from 'vitest';
import { expectAllShownQuietly } from './support/simulated-dom.ts';

test(
  'in jsdom, which has no IntersectionObserver, all is shown and nothing throws',
  expectAllShownQuietly,
);
