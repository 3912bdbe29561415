import { defaultModel } from '../../tokens/generated/default-model.ts';
import type { TokenKind } from '../../tokens/model/model.ts';
import { checkTokenName } from '../../tokens/model/names.ts';

type Declarations = Record<string, string>;

/** The part of Tailwind's plugin API that this uses. */
export interface TailwindApi {
  theme(path: string): unknown;
  matchUtilities(
    utilities: Record<string, (value: string) => Declarations>,
    options: { values: Record<string, unknown> },
  ): void;
}

interface Utility {
  kind: TokenKind;
  /** Where Tailwind's theme holds the names that it has for this utility. */
  namespace?: string;
  declare(value: string): Declarations;
}

const KEYWORDS = ['initial', 'linear'];
const NUMBER = /^\d+$/;

// A name that turns out to be no token leaves the default timing, as an unknown class would.
const DURATION = 'var(--tw-duration, --theme(--default-transition-duration, 0s))';
const EASING = 'var(--tw-ease, --theme(--default-transition-timing-function, ease))';

const utilities: Record<string, Utility> = {
  duration: {
    kind: 'duration',
    namespace: '--transition-duration',
    declare: (value) => ({ '--tw-duration': value, 'transition-duration': DURATION }),
  },
  delay: {
    kind: 'duration',
    namespace: '--transition-delay',
    declare: (value) => ({
      '--motion-class-delay': value,
      '--tw-animation-delay': value,
      'transition-delay': value,
    }),
  },
  ease: {
    kind: 'easing',
    namespace: '--ease',
    declare: (value) => ({ '--tw-ease': value, 'transition-timing-function': EASING }),
  },
  easing: {
    kind: 'easing',
    declare: (value) => ({ '--tw-ease': value, 'transition-timing-function': EASING }),
  },
  distance: {
    kind: 'distance',
    declare: (value) => ({ '--motion-class-distance': value, '--motion-distance': value }),
  },
};

/**
 * Makes a utility of every token. Any name is taken for one, since Tailwind can't see those that
 * token files, Sass or the app's own CSS define. So no host has to tell it, or to rebuild it.
 */
export default function motionUtilities({ theme, matchUtilities }: TailwindApi): void {
  for (const [prefix, { kind, namespace, declare }] of Object.entries(utilities)) {
    const isTailwinds = (name: string): boolean =>
      namespace !== undefined &&
      (NUMBER.test(name) || KEYWORDS.includes(name) || theme(`${namespace}-${name}`) !== undefined);
    const valueOf = (name: string): string | undefined =>
      checkTokenName(name) || isTailwinds(name) ? undefined : `var(--motion-${kind}-${name})`;

    // An editor completes the names that are listed.
    const builtIn = Object.keys(defaultModel.tokens[kind]).filter(valueOf);
    const values = {
      ...Object.fromEntries(builtIn.map((name) => [name, valueOf(name)])),
      __BARE_VALUE__: ({ value }: { value: string }) => valueOf(value),
    };
    matchUtilities({ [prefix]: declare }, { values });
  }

  // Tailwind's own delays set no variable, so `delay-fast hover:delay-0` needs one from here.
  const ownDelay = ({ value }: { value: string }): unknown =>
    NUMBER.test(value) ? `${value}ms` : theme(`--transition-delay-${value}`);
  matchUtilities(
    { delay: (value) => ({ '--motion-class-delay': value }) },
    { values: { __BARE_VALUE__: ownDelay } },
  );
}
