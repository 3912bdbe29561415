import fc from 'fast-check';
import { storyNameFromExport, toId } from 'storybook/internal/csf';
import { expect, test } from 'vitest';
import { checkAddonOptions } from '../../src/extension/storybook/options.ts';
import { exportNames } from '../../src/extension/storybook/story-files.ts';
import { checkName } from '../../src/tokens/model/names.ts';

test.for([
  [{ titel: 'Motion' }, '"titel" is not an option'],
  [{ title: 'Design//Motion' }, '"title" must be a title such as'],
  [{ pages: ['gallery'] }, '"pages" must be an object'],
  [
    { pages: { galery: false } },
    '"pages.galery" is not an option. Use foundations, quasar, gallery',
  ],
  [{ pages: { gallery: 'no' } }, '"pages.gallery" must be true or false'],
  [{ unit: 'min' }, '"unit" must be'],
] as const)('the addon refuses %j by name', ([options, message]) => {
  expect(() => checkAddonOptions(options)).toThrow(message);
});

test('any presets get export names that are valid, and story ids that differ', () => {
  const parts = ['a', 'A', 'b', '2', '-', '_', 'é', 'ß', '字', '²', '½', 'default', 'meta'];
  const name = fc
    .array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 })
    .map((chosen) => chosen.join(''))
    .filter((text) => !checkName(text));

  fc.assert(
    fc.property(fc.uniqueArray(name, { maxLength: 30 }), (names) => {
      const exported = exportNames(names);
      expect(
        () => new Function(`const meta = 0 ${exported.map((each) => `, ${each} = 0`).join('')}`),
      ).not.toThrow();
      const ids = exported.map((each) => toId('presets', storyNameFromExport(each)));
      expect(new Set(ids).size).toBe(names.length);
    }),
    { seed: 11 },
  );
});
