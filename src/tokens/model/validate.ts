import { checkEffect } from './effect-rules.ts';
import { checkEffectName } from '../effects/effect-names.ts';
import { isObject } from './json.ts';
import { tokenKinds, type MotionModel } from './model.ts';
import { checkName, checkTokenName } from './names.ts';
import { checkPreset } from './preset-rules.ts';
import { quote, TokenError, type Problem } from './problems.ts';
import { checkScheme, checkSchemeName } from './scheme-rules.ts';
import { checkValue } from './token-rules.ts';

function checkAnnotations(holder: unknown): string | undefined {
  if (!isObject(holder)) return `${quote(holder)} is not an object.`;
  const { description = '', extensions = {} } = holder;
  if (typeof description !== 'string') return 'The description is not text.';
  return isObject(extensions) ? undefined : 'The extensions are not an object.';
}

function hasModelShape(model: unknown): model is MotionModel {
  if (!isObject(model)) return false;
  const { tokens, presets, effects = {}, schemes = {}, groups = {} } = model;
  return (
    isObject(tokens) &&
    isObject(presets) &&
    isObject(effects) &&
    isObject(schemes) &&
    isObject(groups) &&
    tokenKinds.every((kind) => isObject(tokens[kind])) &&
    [model, ...Object.values(groups)].every((holder) => !checkAnnotations(holder))
  );
}

/** All that is wrong with a model. It takes anything, so it can check a stored draft. */
export function validateModel(model: unknown): Problem[] {
  if (!hasModelShape(model)) return [{ cause: 'This is not a set of tokens and presets.' }];

  const problems: Problem[] = [];
  for (const kind of tokenKinds) {
    for (const [name, token] of Object.entries(model.tokens[kind])) {
      const cause =
        checkTokenName(name) ?? checkAnnotations(token) ?? checkValue(kind, token.value);
      if (cause) problems.push({ token: `${kind}.${name}`, cause });
    }
  }
  for (const [name, preset] of Object.entries(model.presets)) {
    const cause = checkName(name) ?? checkAnnotations(preset) ?? checkPreset(preset.options)[0];
    if (cause) problems.push({ token: `preset ${name}`, cause });
  }
  for (const [name, effect] of Object.entries(model.effects ?? {})) {
    const cause = checkEffectName(name, effect) ?? checkEffect(effect)[0];
    if (cause) problems.push({ token: `effect ${name}`, cause });
  }
  for (const [name, scheme] of Object.entries(model.schemes ?? {})) {
    const cause = checkSchemeName(name) ?? checkScheme(scheme)[0];
    if (cause) problems.push({ token: `scheme ${name}`, cause });
  }
  return problems;
}

export function assertValidModel(model: MotionModel): void {
  const problems = validateModel(model);
  if (problems.length > 0) throw new TokenError(problems);
}
