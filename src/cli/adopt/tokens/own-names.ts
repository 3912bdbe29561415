import { parse as parseJson } from 'jsonc-parser';
import { changesFrom, defaultModel, tokenKinds } from '../../../tokens/index.ts';
import type { ProjectTokens } from '../project/token-files.ts';
import type { SourceFile } from '../source/source-file.ts';
import { timingClassesIn, tokenOfClass } from '../styles/class-clashes.ts';
import type { OwnNames } from './choose-tokens.ts';

export function ownNamesOf({ model, adopted }: ProjectTokens, files: SourceFile[]): OwnNames {
  const { tokens } = changesFrom(defaultModel, model);
  const earlier = parseJson(adopted.text.replace(/^\uFEFF/, '')) as Record<string, object> | null;
  const names: OwnNames = {
    team: new Set(),
    adopted: new Set(),
    taken: new Set([...timingClassesIn(files)].map(tokenOfClass)),
  };
  for (const kind of tokenKinds) {
    for (const name of Object.keys(tokens[kind])) {
      names[Object.hasOwn(earlier?.[kind] ?? {}, name) ? 'adopted' : 'team'].add(`${kind}-${name}`);
    }
  }
  return names;
}
