import type { TokenSource } from '../sources.ts';
import type { ReadToken } from '../values/read-values.ts';
import type { Aliases } from './aliases.ts';
import { toPointer } from './references.ts';

export function sourceOf(read: ReadToken, aliases: Aliases, ownFiles: Set<string>): TokenSource {
  const { kind, name, token, source, inside } = read;
  const isPlain = inside.length === 0 && !/[{}]|^\s|\s$/.test(source.id);
  return {
    kind,
    name,
    file: token.entryFile,
    isOwnFormat: ownFiles.has(token.file),
    valueFile: aliases.endOf(token).source.entryFile,
    alias: isPlain
      ? `{${source.id}}`
      : { $ref: toPointer([...source.id.split('.'), '$value', ...inside]) },
  };
}
