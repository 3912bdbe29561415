import type { Place } from '../findings.ts';
import { groupBy } from '../group-by.ts';
import type { VariableDefinition } from '../scan.ts';
import type { SourceFile } from '../source/source-file.ts';
import { layersOf, SASS_VARIABLE, type Part } from './layers.ts';
import { keyOf, type Mentions } from './mentions.ts';
import { importsLibrary, isLibraryNamespace } from './sass-imports.ts';
import { isArithmetic } from './timing-value.ts';

/** A part of a value, which may have come there through variables. */
export interface ExpandedPart extends Part {
  /** Each variable on the way, with the place that names it. The declaration's own comes first. */
  via: {
    definition: VariableDefinition;
    use: Place;
    /** Whether the variable holds this part and nothing else. */
    isWhole: boolean;
  }[];
  /** Whether it is a variable that Sass arithmetic defines. */
  holdsArithmetic?: boolean;
}

/** The app's Sass variables: what each holds, and whether every use of it is in sight. */
export class SassVariables {
  readonly #files: SourceFile[];
  readonly #mentions: Mentions;
  readonly #definitions: Map<string, VariableDefinition[]>;
  readonly #standsAlone: boolean;
  readonly #plainUses = new Map<VariableDefinition, Set<string>>();
  /** For each variable, those that are defined by it. */
  readonly #dependents = new Map<VariableDefinition, Set<VariableDefinition>>();
  #isShared?: boolean;

  /** @param standsAlone whether all that could load the app's stylesheets is among `files` */
  constructor(
    definitions: VariableDefinition[],
    files: SourceFile[],
    mentions: Mentions,
    standsAlone: boolean,
  ) {
    this.#definitions = groupBy(definitions, ({ name }) => keyOf(name));
    this.#files = files;
    this.#mentions = mentions;
    this.#standsAlone = standsAlone;
  }

  /** Whether a library, or a use under another name, may read or set a global variable. */
  #mayBeShared({ value: { file } }: VariableDefinition): boolean {
    this.#isShared ??= this.#files.some(
      (each) =>
        /@forward\s+\S+\s+as\s|module-variables\(|load-css\(/.test(each.text) ||
        importsLibrary(each, this.#files),
    );
    return this.#isShared || /quasar\.variables\.\w+$/.test(file.name);
  }

  /** The definition that a variable has at a place, if it can have only one value there. */
  #resolve(use: Part, parameters: string[]): VariableDefinition | undefined {
    const [, namespace, name] = SASS_VARIABLE.exec(use.text) ?? [];
    if (!name) return undefined;
    const key = keyOf(name);
    if (namespace ? isLibraryNamespace(namespace, use.file, this.#files) : parameters.includes(key))
      return undefined;

    const all = this.#definitions.get(key) ?? [];
    const local = all.filter(
      ({ scope, value }) =>
        !namespace &&
        value.file === use.file &&
        scope &&
        scope.start <= use.at &&
        use.at < scope.end,
    );
    const isShadowed = local.some(({ value, isDefault }) => value.at < use.at && !isDefault);
    const visible = isShadowed ? local : [...local, ...all.filter(({ scope }) => !scope)];
    const [first] = visible;
    const textOf = ({ value }: VariableDefinition): string => value.text.replace(/\s*!.*/, '');
    if (!first || visible.some((each) => textOf(each) !== textOf(first))) return undefined;
    if (visible.some(({ isDefault }) => !isDefault)) return first;
    // `with (…)`, or a library that was loaded first, may give it another value.
    const isConfigured = this.#mentions.assignments(key) > all.length;
    return isConfigured || this.#mayBeShared(first) ? undefined : first;
  }

  /** A value's layers, with each variable replaced by what it holds where that is known. */
  expand(value: Place, parameters: string[] = [], via: ExpandedPart['via'] = []): ExpandedPart[][] {
    const layers: ExpandedPart[][] = [];
    for (const layer of layersOf(value)) {
      layers.push([]);
      const canExpand = !layer.some(isArithmetic);
      for (const part of layer) {
        const definition = canExpand ? this.#resolve(part, parameters) : undefined;
        const isCircular = via.some((each) => each.definition === definition);
        const step = definition && !isCircular && { definition, use: part, isWhole: false };
        const inner = step && this.expand(definition.value, definition.parameters, [...via, step]);
        if (!inner || inner.flat().some(isArithmetic)) {
          layers.at(-1)!.push({ ...part, via, holdsArithmetic: !!inner });
          continue;
        }
        step.isWhole = inner.flat().length === 1 && !/^calc\(/i.test(inner[0]![0]?.text ?? '');
        layers.at(-1)!.push(...inner[0]!);
        layers.push(...inner.slice(1));
      }
    }
    return layers;
  }

  /** Records that a part's variables stand where a `var()` would do as well. */
  addPlainUse({ via }: ExpandedPart): void {
    via.forEach(({ definition, use }, index) => {
      const uses = this.#plainUses.get(definition) ?? new Set();
      this.#plainUses.set(definition, uses.add(`${use.file.name} ${use.at}`));
      const dependents = this.#dependents.get(definition) ?? new Set();
      if (index > 0) this.#dependents.set(definition, dependents.add(via[index - 1]!.definition));
    });
  }

  /** Whether a definition may hold a `var()`. Ask it once all plain uses are recorded. */
  hasOnlyPlainUses(definition: VariableDefinition): boolean {
    const { name, scope, value } = definition;
    if (!scope && (!this.#standsAlone || this.#mayBeShared(definition))) return false;
    const mentions = this.#mentions.count(keyOf(name), scope && value.file);
    return (
      mentions === (this.#plainUses.get(definition)?.size ?? 0) + 1 &&
      [...(this.#dependents.get(definition) ?? [])].every((each) => this.hasOnlyPlainUses(each))
    );
  }
}
