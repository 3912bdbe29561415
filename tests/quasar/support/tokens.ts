import { defaultModel, presetOptions } from '../../../src/tokens/index.ts';
import { followedBy, type QuasarPart } from '../../../src/quasar/index.ts';
import { addStyles } from './app.ts';

const durations = Object.keys(defaultModel.tokens.duration);
const easings = Object.keys(defaultModel.tokens.easing);

function declare(kind: string, values: Record<string, unknown>, unit = '') {
  const lines = Object.entries(values).map(
    ([name, value]) => `--motion-${kind}-${name}: ${value}${unit};`,
  );
  addStyles(`:root:root { ${lines.join('')} }`);
}

const each = (names: string[], value) =>
  Object.fromEntries(names.map((name, index) => [name, value(index)]));

/** Gives every duration token this time, and every easing token this curve. */
export function setAllTokens(ms: number, easing?: string) {
  declare(
    'duration',
    each(durations, () => ms),
    'ms',
  );
  if (easing)
    declare(
      'easing',
      each(easings, () => easing),
    );
}

export const setDurations = (values: Record<string, number>) => declare('duration', values, 'ms');

/** Gives each token a value that no other has, and returns how to tell a token by its value. */
export function setDistinctTokens(seed: number) {
  const times = each(durations, (index) => seed * 10_000 + index * 100);
  const curves = each(easings, (index) => `cubic-bezier(0.${seed}1, 0.${index}1, 0.5, 1)`);
  declare('duration', times, 'ms');
  declare('easing', curves);
  const nameOf = (values, value) => Object.keys(values).find((name) => values[name] === value);
  return ({ duration, easing }) => ({
    duration: nameOf(times, Math.round(duration)),
    easing: nameOf(curves, easing),
  });
}

/** The tokens that the table allows a part, its preset's among them. */
export function tokensOf(part: QuasarPart) {
  const { presets, durations, easings } = followedBy(part);
  for (const preset of presets.map((name) => presetOptions(defaultModel)[name])) {
    durations.push(preset.duration, preset.exitDuration);
    easings.push(preset.easing, preset.exitEasing);
  }
  return { durations, easings };
}
