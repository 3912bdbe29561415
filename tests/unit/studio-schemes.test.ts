import { expect, test } from 'vitest';
import { rebase, withoutRepeats } from '../../src/studio/draft/changes.ts';
import { discard, rename } from '../../src/studio/draft/edits.ts';
import { setSchemeValue } from '../../src/studio/draft/scheme-edits.ts';
import { applyShared } from '../../src/studio/draft/shared-draft.ts';
import { usersOf } from '../../src/studio/draft/uses.ts';
import { defaultModel, emptyModel, mergeModels } from '../../src/tokens/index.ts';

const withSchemes = (schemes) => ({ ...emptyModel(), schemes });
const duration = (name: string) => ({ kind: 'duration', name });

/** What the Studio's file holds after these edits. */
function edited(file, ...edits) {
  const model = mergeModels(defaultModel, file);
  for (const edit of edits) edit(model, defaultModel);
  return withoutRepeats(model, defaultModel, file);
}

test('the file holds only the values of a built-in scheme that were tuned', () => {
  const tuned = edited(emptyModel(), setSchemeValue('productive', duration('fast'), 90));
  expect(tuned.schemes).toEqual({ productive: { duration: { fast: 90 } } });
  expect(edited(tuned, discard({ kind: 'scheme', name: 'productive' })).schemes).toBeUndefined();
});

test('a value that is taken out stays out, also of a built-in scheme', () => {
  const file = withSchemes({ calm: { duration: { fast: 90 } } });
  const edits = ['calm', 'productive'].map((name) =>
    setSchemeValue(name, duration('fast'), undefined),
  );
  const changes = edited(file, ...edits);
  expect(changes.schemes).toEqual({ calm: {}, productive: { duration: { fast: 'fast' } } });
  expect(applyShared(file, { changes, removed: [] }, defaultModel)).toEqual(changes);
});

test('schemes follow a renamed token where they set it and where they name it', () => {
  const file = withSchemes({
    calm: { duration: { blink: 5, fast: 'blink' }, stagger: { blink: 1 } },
  });
  file.tokens.duration = { blink: { value: 90 } };
  expect(usersOf(file, duration('blink'))).toEqual([{ kind: 'scheme', name: 'calm' }]);
  expect(edited(file, rename(duration('blink'), 'wink')).schemes).toEqual({
    calm: { duration: { wink: 5, fast: 'wink' }, stagger: { blink: 1 } },
  });
});

test('two edits of one scheme are merged by token, and a spring is one value', () => {
  const spring = { dampingRatio: 1, stiffness: 100 };
  const older = withSchemes({
    calm: { duration: { fast: 1 }, easing: { standard: spring } },
    expressive: { duration: { fast: 1 } },
    gone: { duration: { fast: 1 } },
  });
  const draft = withSchemes({
    calm: { easing: { standard: { ...spring, stiffness: 50 } } },
    productive: { duration: { fast: 2 } },
  });
  const newer = withSchemes({
    calm: { duration: { fast: 1, slow: 3 }, easing: { standard: { ...spring, dampingRatio: 2 } } },
    expressive: { duration: { fast: 1, slow: 3 } },
    productive: { duration: { slow: 3 } },
    gone: { duration: { fast: 1 } },
  });
  expect(rebase(draft, older, newer, defaultModel).schemes).toEqual({
    calm: { duration: { slow: 3 }, easing: { standard: { ...spring, stiffness: 50 } } },
    expressive: { duration: { slow: 3 } },
    productive: { duration: { fast: 2, slow: 3 } },
  });
});
