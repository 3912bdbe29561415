import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const src = join(import.meta.dirname, '../../src');
const RELATIVE_IMPORT = /^(?:import|export)\b[^;'"`]*'(\.[^'?]+)';/gm;

/** Each circle of imports, as the files that it passes through. */
function findCircles(imports) {
  const circles = [];
  const checked = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (checked.has(file)) return;
    checked.add(file);
    for (const next of imports.get(file) ?? []) visit(next, [...path, file]);
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

// ESLint's rule against circles passes over imports of types.
test('no import in src closes a circle, not even one of types', () => {
  const imports = new Map(
    globSync('**/*.{ts,vue}', { cwd: src }).map((file) => [
      file,
      [...readFileSync(join(src, file), 'utf8').matchAll(RELATIVE_IMPORT)].map(([, path]) =>
        join(dirname(file), path),
      ),
    ]),
  );
  expect(imports.get(join('core/trigger/registry.ts'))).toContain(join('core/trigger/options.ts'));
  expect(findCircles(imports)).toEqual([]);
});
