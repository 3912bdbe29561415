import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { traitsOfEffects, waysOfEffects } from '../src/tokens/effects/played-effects.ts';
import { tokenKinds, type MotionModel } from '../src/tokens/model/model.ts';
import { presetOptions } from '../src/tokens/model/preset-options.ts';
import { readWithOverrides } from '../src/tokens/read/read-tokens.ts';
import { toCss } from '../src/tokens/write/css-rules.ts';
import { poseRules } from '../src/tokens/write/effects.ts';
import { writeSassLayer } from '../src/tokens/write/scss.ts';
import { tokenValues } from '../src/tokens/write/token-values.ts';
import { fromRoot } from './from-root.ts';

const HEADER =
  '// Generated from src/tokens/motion.tokens.json by `npm run generate`. Do not edit.';

function union(type: string, names: object): string {
  const members = Object.keys(names).map((name) => JSON.stringify(name));
  return `export type ${type} = ${members.join(' | ')};`;
}

function nameTypes({ tokens, presets }: MotionModel): string {
  return [
    "export type { EffectName } from '../effects/effects.ts';",
    ...tokenKinds.map((kind) =>
      union(`${kind[0]!.toUpperCase()}${kind.slice(1)}Token`, tokens[kind]),
    ),
    union('PresetName', presets),
  ].join('\n\n');
}

/** The committed files that follow from the token file, by their path from the root. */
export async function generatedSources(): Promise<Record<string, string>> {
  const name = 'src/tokens/motion.tokens.json';
  // Unlike `readTokens`, this lets the file have the built-in effects' names.
  const { model } = await readWithOverrides(
    [{ name, content: readFileSync(fromRoot(name)) }],
    [],
    {},
  );
  const traits = traitsOfEffects(waysOfEffects(model.effects));
  const sources: Record<string, string> = {
    'src/tokens/generated/names.ts': nameTypes(model),
    'src/tokens/generated/presets.ts': `export const presets = ${JSON.stringify(presetOptions(model))} as const;

      export const effectTraits = ${JSON.stringify(traits)} as const;

      export const tokenValues = ${JSON.stringify(tokenValues(model))} as const;`,
    'src/tokens/generated/default-model.ts': `import type { MotionModel } from '../model/model.ts';

      /** The built-in tokens, presets, effects and schemes. Clone it before changing it. */
      export const defaultModel: MotionModel = ${JSON.stringify(model)};`,
    'src/scss/generated/_defaults.scss': writeSassLayer({ ...model, effects: undefined }),
    'src/scss/generated/_poses.scss': toCss(poseRules(model, ['wipeIn', 'wipeOut', 'beat'])),
  };
  for (const [path, source] of Object.entries(sources)) {
    const filepath = fromRoot(path);
    sources[path] = await format(`${HEADER}\n\n${source}`, {
      ...(await resolveConfig(filepath)),
      filepath,
    });
  }
  return sources;
}
