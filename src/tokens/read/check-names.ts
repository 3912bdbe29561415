// Checks of names that need more than one file: the built-in effects, or the whole project.

import { checkEffectName } from '../effects/effect-names.ts';
import { readEasing, readLength } from '../effects/pose-values.ts';
import { defaultModel } from '../generated/default-model.ts';
import { mergeModels } from '../model/merge.ts';
import type { EffectEntry, MotionModel, Pose } from '../model/model.ts';
import { describeProblem, listed, quote, throwProblems, type Problem } from '../model/problems.ts';
import { checkSchemeTokens } from '../schemes/resolve-scheme.ts';
import type { FileExtras } from './assemble.ts';
import { misspellings } from './misspellings.ts';

interface FileEffect {
  name: string;
  effect: EffectEntry;
  poses: Pose[];
  place: Pick<Problem, 'file' | 'token'>;
}

const effectsOf = (files: FileExtras[]): FileEffect[] =>
  files.flatMap(({ name: file, effects }) =>
    [...effects].map(([name, effect]) => ({
      name,
      effect,
      poses: [effect, effect.out ?? {}],
      place: { file, token: `effect ${name}` },
    })),
  );

export function assertFreeEffectNames(files: FileExtras[]): void {
  throwProblems(
    effectsOf(files).flatMap(({ name, effect, place }) => {
      const cause = checkEffectName(name, effect);
      return cause ? { ...place, cause } : [];
    }),
  );
}

/**
 * Checks what a project's presets, effects and schemes name, and returns warnings to print.
 * @throws {TokenError} for a name that is taken, or a fade's curve or a scheme's token that no file has
 */
export function checkProjectNames(files: FileExtras[], project: MotionModel): string[] {
  assertFreeEffectNames(files);
  const model = mergeModels(defaultModel, project);
  const { easing: easings, distance: distances } = model.tokens;
  const problems: Problem[] = [];
  const warnings = misspellings(files, model);

  for (const { poses, place } of effectsOf(files)) {
    for (const easing of poses.map(({ fadeEasing }) => readEasing(fadeEasing))) {
      if (!easing || !('token' in easing) || Object.hasOwn(easings, easing.token)) continue;
      const cause = `"fadeEasing" is ${quote(easing.token)}, which no token file has. Use a CSS easing, or one of ${listed(Object.keys(easings))}.`;
      problems.push({ ...place, cause });
    }
    // Only a warning, since the app's Sass may add the token.
    for (const length of poses.flatMap(({ x, y }) => [x, y].map(readLength))) {
      if (!length || !('token' in length) || Object.hasOwn(distances, length.token)) continue;
      const cause = `No token file has the distance ${quote(length.token)}. Unless your Sass adds it, the effect won't travel.`;
      warnings.push({ ...place, cause });
    }
  }
  for (const { name: file, schemes } of files) {
    for (const [name, scheme] of schemes) {
      const causes = checkSchemeTokens(scheme, model);
      problems.push(...causes.map((cause) => ({ file, token: `scheme ${name}`, cause })));
    }
  }
  throwProblems(problems);
  return [...new Set(warnings.map(describeProblem))];
}
