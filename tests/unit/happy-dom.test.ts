// @vitest-environment happy-dom
import { test } from 'vitest';
import { expectAllShownQuietly } from './support/simulated-dom.ts';

test(
  'in happy-dom, whose observer never fires, all is shown and nothing throws',
  expectAllShownQuietly,
);
