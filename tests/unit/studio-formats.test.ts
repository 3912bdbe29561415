import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from '@vue/compiler-dom';
import { rebase, withoutRepeats } from '../../src/studio/draft/changes.ts';
import { readDraft, writeDraft } from '../../src/studio/draft/draft-format.ts';
import { readLink, writeLink } from '../../src/studio/draft/link-format.ts';
import { applyShared, writeTokenFile } from '../../src/studio/draft/shared-draft.ts';
import { readIncoming } from '../../src/studio/exchange/read-incoming.ts';
import { templateSnippet } from '../../src/studio/exchange/template-snippet.ts';
import { defaultModel, emptyModel, mergeModels } from '../../src/tokens/index.ts';
import { contents } from '../studio/fixtures/version-1/contents.ts';
import * as version3 from '../studio/fixtures/version-3/contents.ts';
import * as version4 from '../studio/fixtures/version-4/contents.ts';

const frozen = (path: string) =>
  readFileSync(new URL(`../studio/fixtures/${path}`, import.meta.url), 'utf8');

const changesOf = (model) => withoutRepeats(model, defaultModel, emptyModel());

const whole = { changes: contents, removed: [] };

const description = fc.string({ unit: 'grapheme', minLength: 1 });
const name = fc.constantFrom('card', 'fast', 'entrée', 'constructor', '動き', 'a--b');
const drafts = fc
  .record({
    durations: fc.dictionary(name, fc.record({ value: fc.nat(5000), description })),
    presets: fc.dictionary(name, fc.record({ description, options: fc.record({ delay: name }) })),
    effects: fc.dictionary(
      name,
      fc.record({ $description: name, y: name, out: fc.record({ rotate: fc.nat(360) }) }),
    ),
    schemes: fc.dictionary(
      name,
      fc.record({ $description: name, duration: fc.record({ fast: fc.oneof(fc.nat(900), name) }) }),
    ),
    gone: fc.subarray(['preset', 'effect', 'scheme', 'duration', 'easing', 'distance', 'stagger']),
    extension: fc.dictionary(description, fc.oneof(description, fc.nat(), fc.boolean())),
  })
  .map(({ durations, presets, effects, schemes, gone, extension }) => {
    const model = {
      ...emptyModel(),
      presets,
      effects,
      schemes,
      extensions: { 'org.example': extension },
    };
    model.tokens.duration = durations;
    const changes = changesOf(mergeModels(defaultModel, model));
    return { changes, removed: gone.map((kind) => ({ kind, name: `old-${kind}` })) };
  });

test.for([
  ['draft', writeDraft],
  ['link', async (draft) => `https://example.com/?path=/story/x${await writeLink(draft)}`],
  ['file', writeTokenFile],
])('any changes and removals come back whole from a %s', async ([, write]) => {
  await fc.assert(
    fc.asyncProperty(drafts, async (draft) => {
      const { model, removed } = await readIncoming([{ name: 'in', content: await write(draft) }]);
      expect({ changes: model, removed }).toEqual(draft);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.for(['draft.txt', 'link.txt'])('the frozen version 2 %s opens whole', async (name) => {
  const content = frozen(`version-2/${name}`);
  const { model } = await readIncoming([{ name, content }]);
  expect(model.tokens.easing).toEqual({
    tick: { value: 'steps(4, jump-none)' },
    ramp: { value: 'linear(0, 0.6 30%, 1)' },
  });
  expect(model.presets).toEqual({ clock: { options: { easing: 'tick' } } });
});

test.for(['draft.txt', 'link.txt'])('the frozen version 3 %s opens whole', async (name) => {
  const { model } = await readIncoming([{ name, content: frozen(`version-3/${name}`) }]);
  expect(model).toEqual(version3.contents);
});

test('the frozen version 3 draft still knows the file that it began from', () => {
  const { basedOn } = readDraft('The draft', frozen('version-3/draft.txt'));
  expect(basedOn).toEqual({ revision: expect.stringMatching(/^\w+$/), model: version3.savedFile });
});

test.for(['draft.txt', 'link.txt', 'file.json'])(
  'the frozen version 4 %s opens whole, with its removals',
  async (name) => {
    const { model, removed } = await readIncoming([{ name, content: frozen(`version-4/${name}`) }]);
    expect({ model, removed }).toEqual({ model: version4.contents, removed: version4.removed });
  },
);

test('the frozen version 4 draft still knows the file that it began from', () => {
  const { basedOn } = readDraft('The draft', frozen('version-4/draft.txt'));
  expect(basedOn).toEqual({ revision: expect.stringMatching(/^\w+$/), model: version4.savedFile });
});

test('the defaults alone are no change', () => {
  expect(changesOf(defaultModel)).toEqual(emptyModel());
});

test('a default that the saved file spells out stays in it', () => {
  const file = { ...emptyModel(), presets: { card: defaultModel.presets.card } };
  expect(withoutRepeats(defaultModel, defaultModel, file)).toEqual(file);
});

test('a draft that moves onto a newer file keeps the changes and removals of both', () => {
  const withDelays = (delays: object) => ({
    ...emptyModel(),
    presets: Object.fromEntries(
      Object.entries(delays).map(([name, delay]) => [name, { options: { delay } }]),
    ),
  });
  const older = withDelays({ mine: 1, theirs: 1, both: 1, iRemove: 1, theyRemove: 1 });
  const draft = withDelays({ mine: 2, theirs: 1, both: 2, theyRemove: 1 });
  const newer = withDelays({ mine: 1, theirs: 3, both: 3, iRemove: 1, added: 3 });
  expect(rebase(draft, older, newer)).toEqual(
    withDelays({ mine: 2, theirs: 3, both: 2, added: 3 }),
  );
});

test('two edits of one entry are merged by option, also where neither file had it before', () => {
  const card = defaultModel.presets.card.options;
  const file = (options, lift, spring) => ({
    tokens: { ...emptyModel().tokens, easing: { soft: { value: spring } } },
    presets: options ? { card: { options: { ...card, ...options } } } : {},
    effects: { lift },
  });
  const spring = { dampingRatio: 1, stiffness: 100 };
  const older = file(undefined, { y: 8, blur: 2, out: { y: 0 } }, spring);
  const draft = file({ duration: 9 }, { y: 20, out: { y: 4 } }, { ...spring, stiffness: 50 });
  const newer = file(
    { duration: 1, delay: 55 },
    { y: 8, blur: 2, out: { y: 0, scale: 2 } },
    { ...spring, dampingRatio: 2 },
  );
  expect(rebase(draft, older, newer, defaultModel)).toEqual(
    file(
      { duration: 9, delay: 55 },
      { y: 20, out: { y: 4, scale: 2 } },
      { ...spring, stiffness: 50 },
    ),
  );
});

test('a draft with removals is in version 4, so that no earlier release opens a part of it', async () => {
  const draft = { changes: emptyModel(), removed: [{ kind: 'preset', name: 'promo' }] };
  expect(writeDraft(draft)).toContain('"version":4');
  expect(writeTokenFile(draft)).toContain('"version": 4');
  expect(await writeLink(draft)).toMatch(/^#draft=4\./);
  expect(await writeLink(whole)).toMatch(/^#draft=1\./);
});

test('a removal spares a token that the receiver’s own preset still names', () => {
  const target = mergeModels(version3.savedFile);
  const [away, promo] = [
    { kind: 'duration', name: 'away' },
    { kind: 'preset', name: 'promo' },
  ];
  const without = (...removed) =>
    applyShared(target, { changes: emptyModel(), removed }, defaultModel);
  expect(without(away)).toEqual(target);
  expect(without(away, promo)).toEqual(emptyModel());
});

test.for([
  ['null', 'one JSON object'],
  ['{"changes":{}}', 'no format version'],
  ['{"version":9}', 'format version 9'],
  ['{"version":1,"changes":{"tokens":{}}}', 'not a set of tokens'],
  [writeDraft(whole).replace(/}$/, ',"removed":{"colors":[]}}'), '"removed" must list names'],
  [writeDraft(whole).replace('450', '-450'), "duration.fast: A time can't be negative"],
  [writeDraft(whole).replace('teaser', 'a;}'), 'preset a;}: The name'],
])('a damaged or newer draft is refused with its cause (%#)', ([text, cause]) => {
  expect(() => readDraft('The draft', text)).toThrow(cause);
});

describe('a link', () => {
  test('is refused wherever it is cut', async () => {
    const link = await writeLink(whole);
    for (let length = link.length - 1; length > '#draft='.length; length -= 23) {
      await expect(readLink('The link', link.slice(0, length))).rejects.toThrow('damaged');
    }
  });

  test('is refused if it unpacks to more than a file may hold', async () => {
    const packed = deflateSync(' '.repeat(11 * 2 ** 20)).toString('base64url');
    await expect(readLink('The link', `#draft=1.${packed}`)).rejects.toThrow('larger than 10 MB');
  });
});

test('quotes and markup in a preset stay inside the template snippet’s attribute', () => {
  const options = { children: `[title="a' onclick=\\"] &quot; > b`, duration: 300 };
  const spelledOut = parse(templateSnippet('card', options)).children.at(-1);

  expect(spelledOut.props).toHaveLength(1);
  expect(new Function(`return ${spelledOut.props[0].exp.content}`)()).toEqual(options);
});
