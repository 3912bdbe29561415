import { expect, test } from 'vitest';
import { linesAtFault, MAIN, PACKAGE, viteApp } from './support/vite-app.ts';

const known = [
  `<p v-animate="'heading'" /><p v-animate="'zoomIn'" /><p v-animate="'teaser'" />`,
  `<p v-animate="{ effect: 'liftIn', exit: 'liftOut', duration: 'brand' }" />`,
  `<p v-animate="{ effect: 'my-own-class', duration: 250, delay: '.4s', exitDuration: 'var(--a)' }" />`,
  `<p v-animate="{ easing: 'ease-in-out', exitEasing: 'cubic-bezier(0, 0, 1, 1)', distance: '-2rem' }" />`,
  `<ul v-animate-group="{ stagger: '30ms', distance: 'large' }" />`,
  `<AnimateItem effect="fadeIn" duration="200" distance="50%" /><AnimateRouterView preset="page" />`,
];

const misspelt = [
  `<p v-animate="'headng'" />`,
  `<p v-animate="{ preset: 'teasr' }" />`,
  `<p v-animate="{ effect: 'lift' }" />`,
  `<p v-animate="{ exit: 'zoomOutt' }" />`,
  `<p v-animate="{ duration: 'fats' }" />`,
  `<p v-animate="{ easing: 'standrad' }" />`,
  `<p v-animate="{ distance: 'lage' }" />`,
  `<ul v-animate-group="{ stagger: 'tigt' }" />`,
  `<ul v-animate-list="'lst'" />`,
  `<AnimateItem effect="glideInUpp" />`,
  `<AnimateTransition preset="dialg" />`,
  `<AnimateText text="a" easing="sprng" />`,
  `<AnimateRouterView preset="pge" />`,
  `<button @click="animate('fadeInn')" />`,
];

const files = {
  'src/main.js': MAIN,
  'src/App.vue': `<template>${[...misspelt, ...known].join('\n')}</template>
    <script setup lang="ts">import { animate } from '${PACKAGE}';</script>`,
  'src/own.d.ts': `import '${PACKAGE}';
    declare module '${PACKAGE}' { interface CustomNames { 'effect:my-own-class': true } }`,
  'src/app.motion.tokens.json': JSON.stringify({
    duration: { brand: { $type: 'duration', $value: { value: 300, unit: 'ms' } } },
    $extensions: {
      [PACKAGE]: {
        version: 4,
        effects: { lift: { y: 12 } },
        presets: { teaser: { effect: 'liftIn' } },
      },
    },
  }),
};

test('with strictNames, vue-tsc rejects each misspelt name, and no known name or CSS value', async () => {
  expect(await linesAtFault(viteApp(files, { strictNames: true }))).toEqual(
    misspelt.map((_, index) => `src/App.vue(${index + 1}`),
  );
});

test('without it, they all compile', async () => {
  expect(await linesAtFault(viteApp(files, {}))).toEqual([]);
});
