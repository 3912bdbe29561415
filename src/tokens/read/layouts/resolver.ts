import { isObject, own } from '../../model/json.ts';
import type { Json, JsonObject } from '../../model/model.ts';
import { quote, refuse } from '../../model/problems.ts';
import { parsePointer } from '../aliases/references.ts';
import { MAX_DEPTH, MAX_TOKENS } from '../limits.ts';
import type { Declared } from '../raw-token.ts';
import type { ParsedFile } from '../syntax/index.ts';
import { pathBeside } from './file-set.ts';
import { collect } from './groups.ts';
import type { Contents, Layout, LayoutContext, Root } from './layout.ts';
import { overlay } from './overlay.ts';

/** Sets that each name another twice would double the work at every step. */
const MOST_SOURCES = 10_000;

const isAddress = (target: string): boolean => /^([a-z][a-z\d+.-]*:|[\\/]{2})/i.test(target);

const isModifier = ({ contexts }: JsonObject): boolean =>
  isObject(contexts) && Object.values(contexts).every(Array.isArray);

/** Flattens a resolver's order into the token trees that it names, for the chosen contexts. */
class Flattener {
  readonly sets: Declared[] = [];
  readonly roots: Root[] = [];
  readonly #resolver: ParsedFile;
  readonly #context: LayoutContext;
  #sourceCount = 0;
  #tokenCount = 0;

  constructor(resolver: ParsedFile, context: LayoutContext) {
    this.#resolver = resolver;
    this.#context = context;
  }

  /** `node` is a reference, a set, a modifier or tokens. `trail` is the references that led here. */
  async add(node: Json, file: ParsedFile, trail: string[] = []): Promise<void> {
    if (!isObject(node)) this.#refuse(`${quote(node)} is not a set, a modifier or tokens.`);
    if (++this.#sourceCount > MOST_SOURCES) {
      this.#refuse(`It names more than ${MOST_SOURCES} sources.`);
    }
    if (typeof node.$ref === 'string') return this.#addReference(node, file, trail);

    const sources = isModifier(node) ? this.#chooseContext(node, file, trail) : node.sources;
    if (!Array.isArray(sources)) return this.#addTokens(node, file);
    for (const source of sources) await this.add(source, file, trail);
  }

  async #addReference(node: JsonObject, from: ParsedFile, trail: string[]): Promise<void> {
    const { $ref, ...overrides } = node;
    const { target, keys } = parsePointer(String($ref));
    if (isAddress(target)) {
      this.#refuse(`It names ${quote(target)}, and nothing is fetched. Save that file beside it.`);
    }
    const file = target
      ? await this.#context.files.open(pathBeside(from.name, target), this.#resolver.name)
      : from;
    const place = [file.name, ...keys].join('/');
    if (trail.includes(place)) this.#refuse(`Circular $ref, through ${quote($ref)}.`);
    if (trail.length >= MAX_DEPTH) this.#refuse(`Its $refs are more than ${MAX_DEPTH} deep.`);

    const found = keys.reduce<Json | undefined>(
      (parent, key) => (isObject(parent) ? own(parent, key) : undefined),
      file.root,
    );
    if (!isObject(found)) this.#refuse(`The $ref ${quote($ref)} points at no set or tokens.`);
    await this.add({ ...found, ...overrides }, file, [...trail, place]);
  }

  #chooseContext(modifier: JsonObject, file: ParsedFile, trail: string[]): Json[] {
    const contexts = modifier.contexts as Record<string, Json[]>;
    const modes = Object.keys(contexts);
    const name = String(modifier.name ?? trail.at(-1)?.split('/').at(-1) ?? '');
    const fallback = String(modifier.default ?? modes[0]);
    if (!modes.includes(fallback)) {
      this.#refuse(`The modifier ${quote(name)} has no context ${quote(modifier.default)}.`);
    }
    return contexts[this.#context.modes.choose({ file: file.name, name, modes, fallback })]!;
  }

  #addTokens(root: JsonObject, { name: file }: ParsedFile): void {
    const set = collect({ file, entryFile: this.#resolver.name }, root);
    this.#tokenCount += set.tokens.length;
    if (this.#tokenCount > MAX_TOKENS) this.#refuse(`It makes more than ${MAX_TOKENS} tokens.`);
    this.sets.push(set);
    this.roots.push({ file, root });
  }

  #refuse(cause: string): never {
    return refuse({ file: this.#resolver.name, cause });
  }
}

/** Every file that the resolver names, in any context. */
function targetsIn(node: Json): string[] {
  if (typeof node !== 'object' || !node) return [];
  const { $ref } = node as JsonObject;
  const target = typeof $ref === 'string' && parsePointer($ref).target;
  return target ? [target] : Object.values(node).flatMap(targetsIn);
}

/** A DTCG resolver document: sets and modifiers, in an order in which the later wins. */
export const resolver: Layout = {
  matches: ({ root }) => isObject(root) && Array.isArray(root.resolutionOrder),
  namesFiles: true,
  async read(file, context): Promise<Contents> {
    for (const target of targetsIn(file.root)) context.files.claim(pathBeside(file.name, target));
    const flattener = new Flattener(file, context);
    const { resolutionOrder } = file.root as { resolutionOrder: Json[] };
    for (const item of resolutionOrder) await flattener.add(item, file);
    return { ...overlay(flattener.sets), roots: flattener.roots };
  },
};
