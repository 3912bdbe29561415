import { printParseErrorCode, visit } from 'jsonc-parser';
import { isObject } from '../../model/json.ts';
import type { Json, JsonObject } from '../../model/model.ts';
import { quote, refuse } from '../../model/problems.ts';
import { MAX_DEPTH, refuseDepth } from '../limits.ts';
import { addMember } from './members.ts';

/** `CommaExpected` becomes `comma expected`. */
const inWords = (code: string): string => code.replace(/\B[A-Z]/g, ' $&').toLowerCase();

/** Parses JSON with comments and trailing commas. */
export function parseJson(file: string, text: string): Json {
  const top: Json[] = [];
  const open: (Json[] | JsonObject)[] = [top];
  const path = [''];

  function add(value: Json): void {
    const container = open.at(-1)!;
    if (Array.isArray(container)) container.push(value);
    else addMember(file, path, container, value);
  }

  function begin(container: Json[] | JsonObject): void {
    if (open.length > MAX_DEPTH) refuseDepth(file);
    open.push(container);
    path.push('');
  }

  function end(): void {
    path.pop();
    add(open.pop()!);
  }

  visit(
    text,
    {
      onObjectBegin: () => begin({}),
      onArrayBegin: () => begin([]),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: add,
      onObjectProperty: (key) => void (path[path.length - 1] = key),
      onError(code, offset, length, line, column) {
        const token = text.slice(offset, offset + length).replace(/^"(.*)"$/, '$1');
        const found = length > 0 ? quote(token) : 'the end of the file';
        refuse({
          file,
          token: path.slice(0, -1).filter(Boolean).join('.') || undefined,
          cause: `Broken JSON at line ${line + 1}, column ${column + 1}: ${inWords(printParseErrorCode(code))} at ${found}.`,
        });
      },
    },
    { allowTrailingComma: true },
  );
  return top[0] ?? null;
}

export function asObject(file: string, root: Json): JsonObject {
  return isObject(root) ? root : refuse({ file, cause: 'A token file is one JSON object, { … }.' });
}

export const parseJsonObject = (file: string, text: string): JsonObject =>
  asObject(file, parseJson(file, text));
