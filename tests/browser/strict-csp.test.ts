import { describe, expect, test } from 'vitest';
import {
  $,
  holdAt,
  expectShown,
  layers,
  LONG,
  mount,
  observed,
  opacityOf,
  runOut,
} from './support/page.ts';

// A policy can't be lifted, so it has this file's page to itself.
const policy = Object.assign(document.createElement('meta'), {
  httpEquiv: 'Content-Security-Policy',
  content: "style-src 'self'",
});
document.head.append(policy);
const violations = [];
document.addEventListener('securitypolicyviolation', (event) =>
  violations.push(event.violatedDirective),
);

describe.each(layers)('through $name', ({ on }) => {
  test("it works under style-src 'self', with no violation", async () => {
    mount(`<p id="a" ${on({ duration: LONG, easing: 'linear', delay: 5, distance: 9 })}>Text</p>`);
    await holdAt('#a', 0.5);
    expect(opacityOf('#a')).toBeCloseTo(0.5);
    runOut('#a');
    await expectShown('#a');
    await observed();
    expect(violations).toEqual([]);

    // The policy is in force: it does stop a style attribute.
    $('#a').setAttribute('style', 'opacity: 0');
    await expect.poll(() => violations.splice(0)).toHaveLength(1);
  });
});
