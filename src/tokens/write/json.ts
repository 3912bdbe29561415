import { likeness } from '../easing/likeness.ts';
import {
  EXTENSION_KEY,
  formatVersionOf,
  isBezier,
  isSpring,
  type Annotations,
  type Easing,
  type MotionModel,
  type Token,
  type TokenKind,
} from '../model/model.ts';
import { assertValidModel } from '../model/validate.ts';

const SCHEMA = 'https://www.designtokens.org/schemas/2025.10/format.json';

function annotations({ description, extensions }: Annotations, ours?: object): object {
  const $extensions = { ...extensions, ...(ours && { [EXTENSION_KEY]: ours }) };
  return {
    $description: description || undefined,
    $extensions: Object.keys($extensions).length > 0 ? $extensions : undefined,
  };
}

const timeToken = (token: Token<number>): object => ({
  $value: { value: token.value, unit: 'ms' },
  ...annotations(token),
});

/** DTCG has only curves, so any other easing travels beside its likeness. */
function easingToken({ value, ...token }: Token<Easing>): object {
  const ours = isBezier(value) ? undefined : { [isSpring(value) ? 'spring' : 'easing']: value };
  return { $value: likeness(value), ...annotations(token, ours) };
}

/** The model as a DTCG 2025.10 file, with its presets, effects, schemes and springs under `$extensions`. */
export function writeJson(model: MotionModel): string {
  assertValidModel(model);

  function group<Kind extends TokenKind>(
    kind: Kind,
    $type: string,
    write: (token: MotionModel['tokens'][Kind][string]) => object,
  ): object | undefined {
    const tokens = Object.entries(model.tokens[kind]) as [string, Parameters<typeof write>[0]][];
    const about = model.groups?.[kind];
    if (tokens.length === 0 && !about) return undefined;
    const members = tokens.map(([name, token]) => [name, write(token)]);
    return { $type, ...annotations(about ?? {}), ...Object.fromEntries(members) };
  }

  const presets = Object.entries(model.presets).map(([name, { description, options }]) => [
    name,
    { $description: description || undefined, ...options },
  ]);
  const file = {
    $schema: SCHEMA,
    ...annotations(model, {
      version: formatVersionOf(model),
      presets: Object.fromEntries(presets),
      effects: Object.keys(model.effects ?? {}).length > 0 ? model.effects : undefined,
      schemes: Object.keys(model.schemes ?? {}).length > 0 ? model.schemes : undefined,
    }),
    duration: group('duration', 'duration', timeToken),
    easing: group('easing', 'cubicBezier', easingToken),
    distance: group('distance', 'dimension', (token) => ({
      $value: token.value,
      ...annotations(token),
    })),
    stagger: group('stagger', 'duration', timeToken),
  };
  // Escaped, a description's `</script>` stays text even where the file is inlined in a page.
  return `${JSON.stringify(file, null, 2).replaceAll('<', '\\u003c')}\n`;
}
