import parseValue, { type Node } from 'postcss-value-parser';
import { encodeSassMark } from '../../inspect/marks.ts';
import { literal, type Term } from './sass-expression.ts';

type TimingTerm = Extract<Term, { kind: 'time' | 'easing' }>;

const isFromTokens = ({ factors }: TimingTerm): boolean => Object.keys(factors).length > 0;

/**
 * The written terms that may have become a compiled one. They are paired in order, and a mixin may
 * repeat them for each property. Where the numbers don't agree, a time could be any of them.
 */
function sourcesOf(compiled: TimingTerm[], index: number, written: TimingTerm[]): TimingTerm[] {
  if (compiled.length % written.length === 0) return [written[index % written.length]!];
  const { kind, offset } = compiled[index]!;
  const isWrittenOut = written.some((term) => !isFromTokens(term) && term.offset === offset);
  return kind === 'easing' || isWrittenOut ? [] : written;
}

/** Wraps what came from our functions in variables, which the browser keeps and the Studio can set. */
export function markSassValues(value: string, terms: Term[]): string {
  if (terms.length === 0) return value;
  const tree = parseValue(value);
  const found: { node: Node; term: Term }[] = [];
  tree.walk((node) => {
    if (node.type === 'word' || node.type === 'function')
      found.push({ node, term: literal(node.value) });
  });

  for (const kind of ['time', 'easing']) {
    const isOfKind = (term: Term): term is TimingTerm => term.kind === kind;
    const nodes = found.filter(({ term }) => isOfKind(term));
    const compiled = nodes.map(({ term }) => term as TimingTerm);
    nodes.forEach(({ node }, index) => {
      const time = kind === 'time' ? compiled[index]!.offset : undefined;
      const readings = sourcesOf(compiled, index, terms.filter(isOfKind))
        .filter(isFromTokens)
        .map(({ factors, offset }) => ({ factors, offset, time }));
      if (readings.length === 0) return;
      const marked = `var(${encodeSassMark(readings)}, ${parseValue.stringify(node)})`;
      Object.assign(node, { type: 'word', value: marked, nodes: undefined });
    });
  }
  return `${tree}`;
}
