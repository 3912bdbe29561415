import {
  animateIn,
  sequence,
  setMotion,
  stagger,
  whenPast,
  whenPastPercentage,
} from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import {
  $,
  addHost,
  catchErrors,
  expectShown,
  layers,
  mount,
  opacityOf,
  stateOf,
  warnings,
} from './support/page.ts';

function expectOneWarning(...patterns) {
  const taken = warnings.splice(0);
  expect(taken).toHaveLength(1);
  for (const pattern of patterns) expect(taken[0]).toMatch(pattern);
}

// A message is given once for each page, so every case has values of its own.
describe.each(layers.map((layer, index) => ({ ...layer, n: index + 1 })))(
  'through $name',
  ({ bound, n }) => {
    test.each([
      [{ effect: `nope${n}` }, `"nope${n}"`, /load its CSS/],
      [{ duration: `ages${n}` }, `"ages${n}" as duration`, /token, or a number of ms/],
      [{ easing: `wobbly${n}` }, `"wobbly${n}" as easing`, /CSS easing/],
      [{ distance: `far${n}` }, `"far${n}" as distance`, /CSS length/],
      [{ [['duration', 'delay'][n - 1]]: NaN }, 'NaN as', /number of ms/],
      [{ duration: -n }, `-${n} as duration`, /not below 0/],
      [{ delay: `-${n}s` }, `"-${n}s" as delay`, /not below 0/],
    ])(
      '%o is shown, with one warning that names the value and the fix',
      async (bad, value, fix) => {
        mount(`<p v-for="id in ['a', 'b']" :id="id" ${bound('options')}>Text</p>`, {
          state: { options: { effect: 'glideInUp', duration: 50, ...bad } },
        });
        await expectShown('#a');
        await expectShown('#b');
        expectOneWarning(value, fix);
      },
    );

    test.each([
      ['effect', `two words${n}`],
      ['effect', `"'><b>${n}`],
      ['effect', `x{}body{display:none}${n}`],
      ['duration', `1s; display: none${n}`],
      ['easing', `x) } body { display: none } /* ${n}`],
      ['distance', `</style>${n}`],
    ])('an %s of %j stays text', async (option, text) => {
      const rules = () =>
        [...document.styleSheets].reduce((sum, sheet) => sum + sheet.cssRules.length, 0);
      const before = rules();
      mount(`<p id="a" ${bound('options')}>Text</p>`, {
        state: { options: { effect: 'glideInUp', duration: 50, [option]: text } },
      });
      await expectShown('#a');
      expect([rules(), $('#a').getAttribute('style'), $('#a').checkVisibility()]).toEqual([
        before,
        null,
        true,
      ]);
      expectOneWarning(JSON.stringify(text));
    });
  },
);

test.each([
  [{ preset: 'nope' }, /preset "nope".*default, heading/],
  [{ preset: 'constructor' }, /preset "constructor"/],
  [{ threshold: 50 }, /50 as threshold.*0 to 1/],
  [{ threshold: 'most' }, /"most" as threshold.*'quarter'/],
  [{ offset: NaN }, /NaN as offset/],
  [{ root: '#nowhere' }, /root "#nowhere" matches nothing/],
  [{ anchor: '#nobody' }, /anchor "#nobody" matches nothing/],
  [{ root: '{{' }, /root "\{\{" matches nothing/],
  [{ trigger: 'hover' }, /trigger "hover".*'view'/],
])('v-animate="%o" is shown, with one warning', async (options, message) => {
  mount('<p id="a" v-animate="options">Text</p>', { state: { options } });
  await expectShown('#a');
  expectOneWarning(message);
});

test.each([
  [{ from: 'spiral' }, /pattern "spiral".*ripple/],
  [{ stagger: 'loose' }, /"loose" as stagger/],
  [{ maxDelay: -4 }, /-4 as maxDelay/],
])('v-animate-group="%o" is shown, with one warning', async (options, message) => {
  mount('<div v-animate-group="options"><p>One</p><p id="a">Two</p></div>', { state: { options } });
  await expectShown('#a');
  expectOneWarning(message);
});

test('a group whose selector is not valid hides nothing', () => {
  mount(`<div v-animate-group="{ children: '>>' }"><p id="a">Text</p></div>`);
  expect(opacityOf('#a')).toBe(1);
  expectOneWarning('">>" is not a valid selector');
});

test("an effect whose CSS isn't loaded is shown, and `finished` settles", async () => {
  const sheets = [...document.styleSheets];
  for (const sheet of sheets) sheet.disabled = true;
  addHost('<p id="a">Text</p>');
  await animateIn('rollIn')($('#a')).finished;
  for (const sheet of sheets) sheet.disabled = false;
  await expectShown('#a');
  expectOneWarning('"rollIn"', 'css/catalog');
});

test('a step that matches nothing is skipped', async () => {
  const host = addHost('<p id="a">Text</p>');
  await sequence([
    { target: '.gone', run: animateIn('fadeIn') },
    { target: 'p', run: animateIn('fadeIn') },
  ])(host).finished;
  expect(stateOf('#a')).toBe('done');
  expectOneWarning('".gone" matches nothing');
});

test('an unknown motion mode is as `user`', () => {
  setMotion('none');
  expect(document.documentElement.hasAttribute('data-animate-motion')).toBe(false);
  expectOneWarning('"none"', "'off'");
});

test.each(['most', 50, -0.1, NaN, undefined, 'constructor'])(
  'whenPast(%o) throws, and says what is allowed',
  (amount) => {
    expect(() => whenPast(amount, () => {})).toThrow(
      /0 to 1, or 'start', 'quarter', 'half' or 'end'/,
    );
    expect(() => whenPastPercentage(amount, () => {})).toThrow(`${amount}`);
  },
);

describe('a callback that throws', () => {
  const fail = () => {
    throw new Error('Broken');
  };

  test.each(['onVisible', 'onStart', 'onEnd'])(
    'as %s is reported, and every element plays',
    async (name) => {
      const errors = catchErrors();
      mount(`<p id="a" v-animate="{ ${name}: fail }">One</p><p id="b" v-animate>Two</p>`, {
        state: { fail },
      });
      await expectShown('#a');
      await expectShown('#b');
      expect(errors).toEqual(['Broken']);
    },
  );

  test("as whenPast's handler is reported, and its content is shown", async () => {
    const errors = catchErrors();
    mount(
      `<div v-intersection.once="whenPastHalf(fail)"><p id="a" data-animate>One</p></div>
      <p id="b" data-animate v-intersection.once="whenPastHalf(animateIn('fadeIn'))">Two</p>`,
      { state: { fail } },
    );
    await expectShown('#a');
    await expectShown('#b');
    expect(errors).toEqual(['Broken']);
  });

  test('in a stagger is reported, and the others play', async () => {
    const errors = catchErrors();
    mount('<div id="list"><p id="a" data-animate>One</p><p id="b" data-animate>Two</p></div>');
    await stagger((el) => (el.id === 'a' ? fail() : animateIn('fadeIn')(el)))($('#list')).finished;
    expect([opacityOf('#a'), opacityOf('#b'), errors]).toEqual([1, 1, ['Broken']]);
  });
});

test('a handler that plays nothing does not leave its element hidden', async () => {
  mount('<p id="a" data-animate v-intersection.once="whenPastStart(() => {})">Text</p>');
  await expectShown('#a');
});
