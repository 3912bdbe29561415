// Edits JSON text in place. jsonc-parser's own `modify` drops or moves the comments beside an edit.

import { createScanner, findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';

export const parse = (text: string): Node => parseTree(text, [], { allowTrailingComma: true })!;

const endOf = ({ offset, length }: Node): number => offset + length;

const splice = (text: string, start: number, end: number, inserted = ''): string =>
  text.slice(0, start) + inserted + text.slice(end);

/** The indentation of the line that holds `offset`. */
const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))![0];

/** Where the comma after a property is, past any comment. */
function commaAfter(text: string, property: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(property));
  scanner.scan();
  const offset = scanner.getTokenOffset();
  return text[offset] === ',' ? offset : undefined;
}

function styleOf(text: string): { step: string; newline: string } {
  return {
    step: /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ',
    newline: text.includes('\r\n') ? '\r\n' : '\n',
  };
}

/** A value in the style of the file, on one line if there is no `indent` to go on from. */
function write(text: string, value: unknown, indent?: string): string {
  const { step, newline } = styleOf(text);
  const json = JSON.stringify(value, null, step).replaceAll('<', '\\u003c');
  if (indent !== undefined) return json.replaceAll('\n', newline + indent);
  return json.replace(/(?<=\[)\n\s*|\n\s*(?=])/g, '').replace(/\n\s*/g, ' ');
}

function addProperty(text: string, object: Node, key: string, value: unknown): string {
  const { step, newline } = styleOf(text);
  const last = object.children?.at(-1);
  const close = endOf(object) - 1;
  const end = text.slice(0, close).trimEnd().length;
  const isOnOneLine = !text.slice(object.offset, close).includes('\n');
  const outer = indentAt(text, object.offset);
  const indent = last ? indentAt(text, last.offset) : outer + step;
  const hasTrailingComma = last && commaAfter(text, last) !== undefined;

  const name = write(text, key);
  let added =
    isOnOneLine && last
      ? ` ${name}: ${write(text, value)}`
      : `${newline}${indent}${name}: ${write(text, value, indent)}`;
  if (hasTrailingComma) added += ',';
  if (isOnOneLine && !last) added += newline + outer;

  const grown = splice(text, end, end, added);
  return last && !hasTrailingComma ? splice(grown, endOf(last), endOf(last), ',') : grown;
}

/** Sets the value at a path, and adds any object that is missing on the way. */
export function setValue(text: string, path: string[], value: unknown): string {
  const root = parse(text);
  const node = findNodeAtLocation(root, path);
  if (node) {
    const hasLines = text.slice(node.offset, endOf(node)).includes('\n');
    const indent = hasLines ? indentAt(text, node.offset) : undefined;
    return splice(text, node.offset, endOf(node), write(text, value, indent));
  }
  const [above, key] = [path.slice(0, -1), path.at(-1)!];
  const parent = findNodeAtLocation(root, above);
  return parent?.type === 'object'
    ? addProperty(text, parent, key, value)
    : setValue(text, above, { [key]: value });
}

/** Removes the property at a path, with its comma, and its line if nothing else is on it. */
export function removeValue(text: string, path: string[]): string {
  const property = findNodeAtLocation(parse(text), path)?.parent;
  if (!property) return text;
  const siblings = property.parent!.children!;
  const previous = siblings[siblings.indexOf(property) - 1];
  const comma = commaAfter(text, property);

  const rest = (comma === undefined ? text : splice(text, comma, comma + 1)).slice(endOf(property));
  const start = text.slice(0, property.offset);
  const isAlone = /\n[ \t]*$/.test(start) && /^[ \t]*\r?\n/.test(rest);
  const kept = start.replace(/[ \t]*$/, '');
  const shrunk = isAlone
    ? kept + rest.replace(/^.*\r?\n/, '')
    : start + rest.replace(/^[ \t]*/, '');

  const spare = comma === undefined && previous ? commaAfter(text, previous) : undefined;
  return spare === undefined ? shrunk : splice(shrunk, spare, spare + 1);
}
