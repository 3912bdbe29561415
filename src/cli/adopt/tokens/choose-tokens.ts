import {
  emptyModel,
  tokenKinds,
  type MotionModel,
  type Token,
  type TokenKind,
} from '../../../tokens/index.ts';
import { isSameJson } from '../../../tokens/model/json.ts';
import { groupBy } from '../group-by.ts';
import { amountOf, type Literal, type TokenOf, type Value } from './literal.ts';
import { nameValues, sharedStemOf, stemOf, type Names } from './names.ts';
import { snap, type Cluster } from './snap.ts';

export interface KnownTokens {
  /** The defaults, and the project's token files over them. */
  model: MotionModel;
  /** Tokens, as `kind-name`, whose value the app sets where we don't read it, as in Sass. */
  uncertain: Set<string>;
}

/** What the project's token files say of a name, and what its source does. */
export interface OwnNames {
  /** Tokens, as `kind-name`, from the team's own files. */
  team: Set<string>;
  /** Likewise, those that an earlier run made. */
  adopted: Set<string>;
  /** Likewise, those whose class the app has or uses for a purpose of its own. */
  taken: Set<string>;
}

/** A value that `--snap` gives up for a near one. */
export interface Merge {
  kind: TokenKind;
  token: string;
  from: Value;
  to: Value;
  /** How many places had the value. */
  uses: number;
}

export interface Choices {
  tokenOf: TokenOf;
  /** The tokens that are new. */
  added: MotionModel;
  merges: Merge[];
  /** How many different values the literals have. */
  distinct: number;
}

const keyOf = ({ kind, value }: Literal): string => `${kind} ${JSON.stringify(value)}`;

/** A built-in duration is for one purpose, and times Quasar too. The other kinds are for any. */
function builtInServes(name: string, { kind, purpose, isDelay }: Literal): boolean {
  return kind !== 'duration' || (!isDelay && !!purpose.defaults?.includes(name));
}

function describe(cluster: Cluster): string {
  const { kind, purpose, isDelay } = cluster.literals[0]!;
  if (kind === 'stagger') return 'The time between one member of a group and the next.';
  if (kind === 'distance') return 'How far something travels as it comes into view.';
  if (!sharedStemOf(cluster)) {
    const stems = [...groupBy(cluster.literals, stemOf)]
      .sort(([, a], [, b]) => b.length - a.length)
      .flatMap(([stem]) => (stem && !stem.startsWith('app-') ? stem : []));
    const uses = stems.length > 0 ? `, such as ${stems.slice(0, 3).join(', ')}` : '';
    return `One of the app's ${kind === 'easing' ? 'curves' : 'times'}, for general use${uses}.`;
  }
  const time = `time that ${purpose.description}.`;
  if (kind === 'easing') return `The curve for the ${time}`;
  return isDelay ? `The delay that goes with the ${time}` : `The ${time}`;
}

/** Gives each distinct value one token: the project's own, a built-in one, or else a new one. */
export function chooseTokens(
  literals: Literal[],
  known: KnownTokens & OwnNames,
  isSnapping: boolean,
): Choices {
  const added = emptyModel();
  const merges: Merge[] = [];
  const chosen = new Map<string, string>();

  for (const kind of tokenKinds) {
    const tokens: Record<string, Token<Value>> = known.model.tokens[kind];
    const namesIn = (set: Set<string>): string[] =>
      [...set].flatMap((key) => (key.startsWith(`${kind}-`) ? key.slice(kind.length + 1) : []));
    const certain = Object.keys(tokens).filter((name) => !known.uncertain.has(`${kind}-${name}`));
    const [team = [], adopted = []] = [known.team, known.adopted].map((set) =>
      certain.filter((name) => set.has(`${kind}-${name}`)),
    );

    /** Of several with one value, that which is named for the most of its uses. */
    function tokenAmong(names: string[], { value, literals: uses }: Cluster): string | undefined {
      const fit = (name: string): number => uses.filter((use) => stemOf(use) === name).length;
      return names
        .filter((name) => isSameJson(tokens[name]!.value, value))
        .sort((a, b) => fit(b) - fit(a))[0];
    }
    const ownTokenOf = (cluster: Cluster): string | undefined =>
      tokenAmong(team, cluster) ?? tokenAmong(adopted, cluster);
    const builtInTokenOf = (cluster: Cluster): string | undefined =>
      tokenAmong(certain, cluster) &&
      tokenAmong(
        certain.filter((name) => cluster.literals.every((each) => builtInServes(name, each))),
        cluster,
      );

    const ofKind = literals.filter((literal) => literal.kind === kind);
    let clusters: Cluster[] = [...groupBy(ofKind, keyOf).values()]
      .sort((a, b) => b.length - a.length)
      .map((same) => ({ value: same[0]!.value, literals: same }))
      .map((cluster) => ({ ...cluster, token: ownTokenOf(cluster) }));
    if (isSnapping) {
      const unused = [...team, ...adopted]
        .map((token) => ({ token, value: tokens[token]!.value, literals: [] }))
        .filter(({ value }) => !clusters.some((each) => isSameJson(each.value, value)));
      clusters = snap(kind, [...clusters, ...unused]);
    }
    const isScaleOnly = isSnapping && kind === 'duration';
    if (!isScaleOnly) for (const each of clusters) each.token ??= builtInTokenOf(each);

    const inUse: Names = new Map([
      ...[known.taken, known.uncertain].flatMap(namesIn).map((name) => [name, undefined] as const),
      ...certain.map((name) => [name, tokens[name]!.value] as const),
    ]);
    const fresh = clusters.filter(({ token }) => !token);
    const names = nameValues(kind, fresh, inUse, isScaleOnly);
    if (kind !== 'easing') fresh.sort((a, b) => amountOf(a.value) - amountOf(b.value));
    for (const each of fresh) {
      each.token = names.get(each)!;
      const token = { value: each.value, description: describe(each) };
      (added.tokens[kind] as typeof tokens)[each.token] = token;
    }

    for (const { token, value: to, literals: uses } of clusters) {
      for (const [key, same] of groupBy(uses, keyOf)) {
        chosen.set(key, token!);
        const from = same[0]!.value;
        if (!isSameJson(from, to))
          merges.push({ kind, token: token!, from, to, uses: same.length });
      }
    }
  }
  return {
    tokenOf: (literal) => chosen.get(keyOf(literal))!,
    added,
    merges,
    distinct: chosen.size,
  };
}
