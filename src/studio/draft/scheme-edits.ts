import type { SchemeValue, TokenKind } from '../../tokens/model/model.ts';
import { setEntry, type EntryId } from './changes.ts';
import type { Edit } from './edits.ts';
import { settingsOfScheme, toScheme } from './scheme-layers.ts';

export function addScheme(name: string): Edit {
  return (model) => setEntry(model, { kind: 'scheme', name }, {});
}

/**
 * Gives a token a value inside a scheme, or with none, leaves it as it is outside. No layer can take
 * out a value that one below it sets, so there the token names itself.
 */
export function setSchemeValue(
  name: string,
  token: EntryId<TokenKind>,
  value: SchemeValue | undefined,
): Edit {
  return (model, base) => {
    const key = `${token.kind} ${token.name}`;
    const isGiven = key in settingsOfScheme(base.schemes?.[name]);
    const settings = settingsOfScheme(model.schemes![name]);
    settings[key] = value ?? (isGiven ? token.name : undefined);
    setEntry(model, { kind: 'scheme', name }, toScheme(settings));
  };
}
