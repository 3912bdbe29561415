import { readFileSync } from 'node:fs';
import {
  generalAnimations,
  inAnimations,
  outAnimations,
} from '@quasar/extras/animate/animate-list.common';
import { compile } from 'sass';
import { expect, test } from 'vitest';
import { catalogCss } from '../../scripts/catalog.ts';
import { fromRoot } from '../../scripts/from-root.ts';
import { generatedSources } from '../../scripts/generated-sources.ts';
import { effects } from '../../src/tokens/effects/effects.ts';

const namesOf = (source, kind) =>
  effects
    .filter((effect) => effect.source === source && (!kind || effect.kind === kind))
    .map(({ name }) => name)
    .sort();

test('the committed Sass maps, types and presets are what the token file generates', async () => {
  for (const [path, source] of Object.entries(await generatedSources())) {
    expect(readFileSync(fromRoot(path), 'utf8'), `${path}: run npm run generate`).toBe(source);
  }
});

test("the list of effects holds Quasar's 98, with hinge among the exits", () => {
  expect(namesOf('quasar', 'entrance')).toEqual(inAnimations.toSorted());
  expect(namesOf('quasar', 'exit')).toEqual([...outAnimations, 'hinge'].sort());
  expect(namesOf('quasar', 'attention')).toEqual(
    generalAnimations.filter((name) => name !== 'hinge').sort(),
  );
  expect(effects).toHaveLength(121);
});

test('our own effects are exactly the classes that the stylesheet animates', () => {
  const { css } = compile(fromRoot('src/scss/css.scss'), { style: 'compressed' });
  const classes = [...css.matchAll(/\.(\w+)\{animation-name:/g)].map(([, name]) => name);
  expect(classes.sort()).toEqual(namesOf('own'));
});

test("the catalogue has keyframes for each of Quasar's effects, under the MIT notice", () => {
  const css = catalogCss();
  const keyframes = [...css.matchAll(/@keyframes (\w+)/g)].map(([, name]) => name);
  expect(keyframes.sort()).toEqual(namesOf('quasar'));
  expect(css).toMatch(/^\/\*![^]*Copyright \(c\) 2020 Daniel Eden[^]*Permission is hereby granted/);
});
