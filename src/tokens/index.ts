/**
 * Reading and writing motion tokens, for the Studio, the Vite plugin and the command line alike.
 * It needs neither a DOM nor a file system.
 *
 * ```ts
 * const { model, notes, skipped } = await readTokens([{ name: file.name, content: bytes }]);
 * const draft = mergeModels(defaultModel, model);
 * const download = writeJson(changesFrom(defaultModel, draft));
 * ```
 *
 * The reader and the writers throw a `TokenError`, whose `problems` name file, token and cause. The
 * `check…` functions return a sentence to show, or nothing when all is well.
 */

export { cssEasingPoints, toCssEasing, type EasingPoint } from './easing/css-easing.ts';
export { easingToCss } from './write/css-values.ts';
export { effectTraits, playedEffects, type PlayedEffect } from './effects/played-effects.ts';
export { effects, type EffectInfo, type EffectKind, type EffectName } from './effects/effects.ts';
export { checkEffectName, effectClasses } from './effects/effect-names.ts';
export { defaultModel } from './generated/default-model.ts';
export { checkEffect } from './model/effect-rules.ts';
export { changesFrom, mergeModels } from './model/merge.ts';
export * from './model/model.ts';
export { checkName, checkTokenName, toName } from './model/names.ts';
export { presetOptions } from './model/preset-options.ts';
export { amounts, staggerPatterns } from './model/preset-rules.ts';
export { describeProblem, TokenError, type Problem } from './model/problems.ts';
export type { TimeUnit } from './read/bare-times.ts';
export { assertFileSize, type TokenFile } from './read/decode.ts';
export { readTokens, type ReadOptions, type ReadResult } from './read/read-tokens.ts';
export { checkScheme, checkSchemeName, DEFAULT_SCHEME } from './model/scheme-rules.ts';
export { checkSchemeTokens, resolveScheme, type SchemeToken } from './schemes/resolve-scheme.ts';
export { schemeBetween } from './schemes/scheme-values.ts';
export { sampleSpring, settleTime } from './easing/spring.ts';
export { checkValue, springLimits } from './model/token-rules.ts';
export { validateModel } from './model/validate.ts';
export { cssVariables, writeCss } from './write/css.ts';
export { writeEffects } from './write/effects.ts';
export { writeJson } from './write/json.ts';
export { SCHEME_ATTRIBUTE } from './schemes/dom-names.ts';
export { writeSchemes } from './write/schemes.ts';
export { writeScss } from './write/scss.ts';
export { DRAFT_ATTRIBUTE, writeTransitions } from './write/transitions.ts';
