import { printParseErrorCode, visit } from 'jsonc-parser';
import { isObject, isSameJson } from '../json.ts';
import type { Json, JsonObject } from '../model.ts';
import { quote, refuse } from '../problems.ts';

export const MAX_DEPTH = 64;

/** `CommaExpected` becomes `comma expected`. */
const inWords = (code: string): string => code.replace(/\B[A-Z]/g, ' $&').toLowerCase();

/** Parses JSON with comments and trailing commas. Unlike `JSON.parse`, it drops no repeated key. */
export function parseJson(file: string, text: string): JsonObject {
  if (!text.trim()) refuse({ file, cause: 'The file is empty.' });

  const top: Json[] = [];
  const open: { container: Json[] | JsonObject; key: string }[] = [{ container: top, key: '' }];

  function add(value: Json): void {
    const { container, key } = open.at(-1)!;
    if (Array.isArray(container)) {
      container.push(value);
      return;
    }
    if (Object.hasOwn(container, key) && !isSameJson(container[key], value)) {
      const token = open.flatMap((level) => level.key || []).join('.');
      refuse({ file, token, cause: `${quote(key)} is there twice, with different values.` });
    }
    // Assigning to a key named `__proto__` would set the prototype.
    Object.defineProperty(container, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }

  function begin(container: Json[] | JsonObject): void {
    if (open.length > MAX_DEPTH) {
      refuse({ file, cause: `The file is nested more than ${MAX_DEPTH} levels deep.` });
    }
    open.push({ container, key: '' });
  }

  const end = (): void => add(open.pop()!.container);

  visit(
    text,
    {
      onObjectBegin: () => begin({}),
      onArrayBegin: () => begin([]),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: add,
      onObjectProperty: (key) => void (open.at(-1)!.key = key),
      onError(code, offset, length, line, column) {
        const found =
          length > 0 ? quote(text.slice(offset, offset + length)) : 'the end of the file';
        refuse({
          file,
          token:
            open
              .slice(0, -1)
              .flatMap((level) => level.key || [])
              .join('.') || undefined,
          cause: `Broken JSON at line ${line + 1}, column ${column + 1}: ${inWords(printParseErrorCode(code))} at ${found}.`,
        });
      },
    },
    { allowTrailingComma: true },
  );

  const [root] = top;
  return isObject(root) ? root : refuse({ file, cause: 'A token file is one JSON object, { … }.' });
}
