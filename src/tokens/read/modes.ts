import { listed, quote, refuse } from '../model/problems.ts';

/** One thing that a file can vary, such as a resolver's modifier or a Figma collection. */
export interface Axis {
  file: string;
  name?: string;
  modes: string[];
  /** @default the first mode */
  fallback?: string;
  /** Names that may be asked for, though they aren't offered. */
  unlisted?: string[];
}

const plain = (name: string): string => name.normalize('NFC').trim().toLowerCase();

/** Picks a mode on each axis, and remembers what there was to pick from. */
export class Modes {
  readonly notes: string[] = [];
  readonly #asked: string[];
  readonly #used = new Set<string>();
  readonly #names = new Set<string>();

  /** Each of `asked` is a mode's name, or `axis=name`. */
  constructor(asked: string[]) {
    this.#asked = asked;
  }

  get names(): string[] {
    return [...this.#names];
  }

  choose({ file, name, modes, fallback = modes[0]!, unlisted = [] }: Axis): string {
    const known = [...modes, ...unlisted];
    const matches = this.#asked.flatMap((asked) => {
      const isAsked = (mode: string): boolean =>
        [mode, `${name}=${mode}`].some((spelling) => plain(spelling) === plain(asked));
      const mode = known.includes(asked) ? asked : known.find(isAsked);
      if (mode !== undefined) this.#used.add(asked);
      return mode ?? [];
    });
    const chosen = matches.at(-1) ?? fallback;
    if (modes.length > 1) {
      for (const mode of modes) this.#names.add(mode);
      const others = listed(modes.filter((mode) => mode !== chosen));
      const axis = name ? ` of ${quote(name)}` : '';
      this.notes.push(`${file}: Read the mode ${quote(chosen)}${axis}. It also has ${others}.`);
    }
    return chosen;
  }

  /** Refuses a mode that was asked for and that no file has. */
  assertAllFound(): void {
    const unknown = this.#asked.find((asked) => !this.#used.has(asked));
    if (unknown === undefined) return;
    const advice = this.#names.size > 0 ? `Use one of ${listed(this.names)}.` : 'They have none.';
    refuse({ cause: `The token files have no mode ${quote(unknown)}. ${advice}` });
  }
}
