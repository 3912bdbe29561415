import { stopWaiting } from '../phase.ts';
import { inDocumentOrder, selectAll } from '../select.ts';
import { staggerDelays } from '../stagger-delays.ts';
import type { ResolvedOptions } from './options.ts';
import { live, triggers } from './registry.ts';
import { Trigger, type TakeTurn } from './trigger.ts';

/** Gives each member of an element a trigger, and staggers those that start together. */
export class Group {
  #el: Element;
  #options: ResolvedOptions;
  #members = new Map<Element, Trigger>();
  #arrivals?: MutationObserver;
  /** The members that start in the batch now being gathered. */
  #wave?: { members: Element[]; delays?: Map<Element, number> };

  constructor(el: Element, options: ResolvedOptions, isPainted: boolean) {
    this.#el = el;
    this.#options = options;
    this.#enlist(isPainted);
    if (process.env.NODE_ENV !== 'production') live.add(this);
  }

  get el(): Element {
    return this.#el;
  }

  get options(): ResolvedOptions {
    return this.#options;
  }

  connect(): void {
    this.#arrivals = new MutationObserver(() => this.#enlist(false));
    this.#observe();
    for (const member of this.#members.values()) member.connect();
  }

  update(options: ResolvedOptions): void {
    const hasNewMembers = options.children !== this.#options.children;
    this.#options = options;
    for (const member of this.#members.values()) member.update(options);
    if (hasNewMembers) this.#observe();
    this.#enlist(hasNewMembers);
  }

  destroy(): void {
    this.#arrivals?.disconnect();
    for (const member of this.#members.values()) member.destroy();
    this.#members.clear();
    if (process.env.NODE_ENV !== 'production') live.delete(this);
  }

  #observe(): void {
    this.#arrivals?.observe(this.#el, { childList: true, subtree: !!this.#options.children });
  }

  #enlist(isPainted: boolean): void {
    const present = new Set(selectAll(this.#el, this.#options.children));
    for (const [el, member] of this.#members) {
      if (present.has(el)) continue;
      member.destroy();
      stopWaiting(el);
      this.#members.delete(el);
    }
    for (const el of present) {
      // One with a directive of its own keeps to that.
      if (triggers.has(el)) continue;
      const member = new Trigger(el, this.#options, isPainted, this.#takeTurn);
      this.#members.set(el, member);
      if (this.#arrivals) member.connect();
    }
  }

  #takeTurn: TakeTurn = (el) => {
    if (!this.#wave) queueMicrotask(() => (this.#wave = undefined));
    // A batch asks for turns only when all have signed up, so the first question closes the wave.
    if (!this.#wave || this.#wave.delays) this.#wave = { members: [] };
    const wave = this.#wave;
    wave.members.push(el);
    return () => {
      if (!wave.delays) {
        const { delays } = staggerDelays(wave.members.sort(inDocumentOrder), this.#options);
        wave.delays = new Map(wave.members.map((member, index) => [member, delays[index]!]));
      }
      return wave.delays.get(el)!;
    };
  };
}
