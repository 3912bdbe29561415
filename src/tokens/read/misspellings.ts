// Names that nothing refuses, since the app may define them, but which are a letter from a known one.

import { isOneLetterFrom } from '../../utils/one-letter.ts';
import { effectClasses } from '../effects/effect-names.ts';
import { effects as builtInEffects } from '../effects/effects.ts';
import { EXTENSION_KEY, type MotionModel } from '../model/model.ts';
import { tokenKindOf } from '../model/preset-options.ts';
import { quote, type Problem } from '../model/problems.ts';
import type { FileExtras } from './assemble.ts';
import { annotationsOf } from './layouts/groups.ts';

const CSS_VALUE = /^([\d.-]|(linear|ease(-in)?(-out)?)$)/;

/** Any other unknown name may be a class of the app's own. */
function misspeltEffects(files: FileExtras[], model: MotionModel): Problem[] {
  const entries = Object.keys(model.effects ?? {});
  const known = [
    ...builtInEffects.map(({ name }) => name),
    ...entries.flatMap((name) => Object.values(effectClasses(name))),
  ];
  return files.flatMap(({ name: file, presets }) =>
    [...presets].flatMap(([preset, { options }]) =>
      (['effect', 'exit'] as const).flatMap((option) => {
        const name = options[option];
        if (!name || known.includes(name)) return [];
        const meant = entries.includes(name)
          ? effectClasses(name)[option === 'exit' ? 'exit' : 'entrance']
          : known.find((each) => isOneLetterFrom(name, each));
        const cause = `"${option}" is ${quote(name)}, which is no known effect. Did you mean ${quote(meant)}?`;
        return meant ? { file, token: `preset ${preset}`, cause } : [];
      }),
    ),
  );
}

/** Any other unknown name may be a token that the app's Sass adds. */
function misspeltTokens(files: FileExtras[], model: MotionModel): Problem[] {
  return files.flatMap(({ name: file, presets }) =>
    [...presets].flatMap(([preset, { options }]) =>
      Object.entries(options).flatMap(([option, name]) => {
        const kind = tokenKindOf(option);
        if (!kind || typeof name !== 'string' || CSS_VALUE.test(name)) return [];
        const known = Object.keys(model.tokens[kind]);
        const meant = !known.includes(name) && known.find((each) => isOneLetterFrom(name, each));
        const cause = `"${option}" is ${quote(name)}, which no token file has. Did you mean ${quote(meant)}?`;
        return meant ? { file, token: `preset ${preset}`, cause } : [];
      }),
    ),
  );
}

/** Any other key under `$extensions` is another tool's. */
function misspeltKeys(files: FileExtras[]): Problem[] {
  return files.flatMap(({ name: file, roots }) =>
    roots
      .flatMap((root) => Object.keys(annotationsOf(root).extensions ?? {}))
      .filter((key) => isOneLetterFrom(key, EXTENSION_KEY))
      .map((key) => ({
        file,
        token: '$extensions',
        cause: `Nothing under ${quote(key)} is read. Did you mean "${EXTENSION_KEY}"?`,
      })),
  );
}

export const misspellings = (files: FileExtras[], model: MotionModel): Problem[] => [
  ...misspeltKeys(files),
  ...misspeltEffects(files, model),
  ...misspeltTokens(files, model),
];
