import { compile } from 'sass';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { describeEffect, exitOf } from '../../src/tokens/effects/describe-effect.ts';
import { effects, relatedEffects } from '../../src/tokens/effects/effects.ts';

const { css } = compile(fromRoot('src/scss/css.scss'));

function keyframesOf(effect) {
  const [, name] = new RegExp(`\\.${effect} \\{\\s*animation-name: (\\S+);`).exec(css);
  return new RegExp(`@keyframes ${name} \\{[^]*?\\n\\}`).exec(css)[0];
}

test.for(effects.filter(({ source }) => source === 'own'))(
  'what is said of $name is what its keyframes do',
  ({ name }) => {
    const keyframes = keyframesOf(name);
    const { isAdditive, usesDistance, clips, isMirrored } = describeEffect(name);
    expect([isAdditive, usesDistance, clips, isMirrored].map(Boolean)).toEqual(
      [/--motion-(x|scale-x|filter)/, /--motion-distance/, /clip-path/, /--motion-rtl/].map(
        (pattern) => pattern.test(keyframes),
      ),
    );
  },
);

test('the exit of every built-in effect is a built-in exit', () => {
  const exits = effects.filter(({ kind }) => kind === 'exit').map(({ name }) => name);
  for (const { name } of effects) expect(exits).toContain(exitOf(name));
});

test.for(['mine', 'myInUp', 'constructor', 'constructorIn'])(
  '%s is a class of the user, which hides until it plays',
  (name) => {
    expect(describeEffect(name)).toEqual({
      hides: true,
      classes: ['animated', name],
    });
    expect(exitOf(name)).toBe('scaleOut');
  },
);

test('the related effects are those that can play in place of one, or after it', () => {
  expect(relatedEffects('zoomInUp')).toEqual(['zoomInUp', 'zoomOutUp']);
  expect(relatedEffects('tada')).toEqual(['scaleOut', 'tada']);
  expect(relatedEffects('glideInUp')).toEqual([
    'glideInUp',
    'glideInDown',
    'glideOutUp',
    'glideOutDown',
  ]);
});
