import { toCssEasing } from '../../tokens/easing/css-easing.ts';
import { isSameJson } from '../../tokens/model/json.ts';
import type { Easing, MotionModel } from '../../tokens/model/model.ts';
import { keywordCurve } from '../../tokens/read/values/curve.ts';
import { findEntry, type EntryId } from '../draft/changes.ts';
import { curveOf } from '../editors/amounts.ts';

type Kind = 'duration' | 'easing';

/** A token that has just the value that a motion has. */
export interface ExactToken extends EntryId<Kind> {
  value: number | Easing;
  /** Whether it has yet to be made. */
  isMissing: boolean;
}

/** Finds the token for each value of one motion, and names a new one where none has it. */
export class ExactTokens {
  readonly used: ExactToken[] = [];
  #model: MotionModel;
  #isColor: boolean;

  /** @param properties what the motion changes */
  constructor(model: MotionModel, properties: string[]) {
    this.#model = model;
    this.#isColor =
      properties.length > 0 && properties.every((each) => /color|background/.test(each));
  }

  duration(ms: number): string {
    const time = Number(ms.toFixed(3));
    return this.#find('duration', time, `${time}ms`.replace('.', '_'));
  }

  easing(css: string): string {
    const value = keywordCurve(css) ?? curveOf(css) ?? toCssEasing(css) ?? keywordCurve('ease')!;
    return this.#find('easing', value, keywordCurve(css) ? css : 'curve');
  }

  #find(kind: Kind, value: ExactToken['value'], stem: string): string {
    const known = this.used.find((each) => each.kind === kind && isSameJson(each.value, value));
    if (known) return known.name;
    // Of several, a colour takes the token for colours, and all else the plainest name.
    const rank = (name: string): number =>
      this.#isColor && name.includes('color') ? 0 : name.length;
    const [match] = Object.entries<{ value: unknown }>(this.#model.tokens[kind])
      .flatMap(([name, token]) => (isSameJson(token.value, value) ? name : []))
      .sort((a, b) => rank(a) - rank(b));
    const name = match ?? this.#freeName(kind, stem);
    this.used.push({ kind, name, value, isMissing: !match });
    return name;
  }

  #freeName(kind: Kind, stem: string): string {
    const isTaken = (name: string): boolean =>
      !!findEntry(this.#model, { kind, name }) ||
      this.used.some((each) => each.kind === kind && each.name === name);
    let name = stem;
    for (let count = 2; isTaken(name); count++) name = `${stem}-${count}`;
    return name;
  }
}
