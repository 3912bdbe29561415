import { showCopies } from '../page/copies.ts';
import { batch, cached } from '../scheduler.ts';
import { stopWaiting } from '../page/phase.ts';
import { release } from '../playback/play.ts';
import { inDocumentOrder, selectAll } from '../utils/select.ts';
import { staggerDelays } from './stagger-delays.ts';
import { MemberTrigger, type TakeTurn } from './member-trigger.ts';
import type { ResolvedOptions } from './options.ts';
import { live, triggers, type Controller } from './registry.ts';

/** Gives each member of an element a trigger, and staggers those that start together. */
export class Group implements Controller {
  readonly el: Element;
  options: ResolvedOptions;
  #members = new Map<Element, MemberTrigger>();
  #arrivals?: MutationObserver;
  /** The members that start in the batch now being gathered. */
  #starting = new Set<Element>();

  constructor(el: Element, options: ResolvedOptions, isPainted: boolean) {
    this.el = el;
    this.options = options;
    this.#findMembers(isPainted);
    if (process.env.NODE_ENV !== 'production') live.add(this);
  }

  connect(): void {
    this.#arrivals = new MutationObserver(() => batch(() => this.#findMembers(false)));
    this.#observe();
    for (const member of this.#members.values()) member.connect();
  }

  update(options: ResolvedOptions): void {
    const hasNewMembers = options.children !== this.options.children;
    this.options = options;
    for (const member of this.#members.values()) member.update(options);
    if (hasNewMembers) this.#observe();
    this.#findMembers(hasNewMembers);
  }

  destroy(): void {
    this.#arrivals?.disconnect();
    for (const member of this.#members.values()) member.destroy();
    this.#members.clear();
    if (process.env.NODE_ENV !== 'production') live.delete(this);
  }

  #observe(): void {
    this.#arrivals?.observe(this.el, { childList: true, subtree: !!this.options.children });
  }

  #findMembers(isPainted: boolean): void {
    const present = new Set(selectAll(this.el, this.options.children));
    for (const [el, member] of this.#members) {
      if (present.has(el)) continue;
      member.disconnect();
      release(el);
      stopWaiting(el);
      this.#members.delete(el);
    }
    for (const el of present) {
      // A child that has its own `v-animate` is no member.
      if (triggers.has(el)) continue;
      if (this.#arrivals) showCopies(el);
      const member = new MemberTrigger(el, this.options, isPainted, this.#takeTurn);
      this.#members.set(el, member);
      if (this.#arrivals) member.connect();
    }
  }

  /** Works out the delay of each member that has started since the last call. */
  #readTurns = (): Map<Element, number> => {
    const members = [...this.#starting].sort(inDocumentOrder);
    this.#starting.clear();
    const { delays } = staggerDelays(members, this.options);
    return new Map(members.map((member, index) => [member, delays[index]!]));
  };

  #takeTurn: TakeTurn = (el) => {
    // A run with no motion never reads its delay, and must not count in the next batch.
    if (!this.#starting.size) queueMicrotask(() => this.#starting.clear());
    this.#starting.add(el);
    return () => cached(this.#readTurns, this).get(el) ?? 0;
  };
}
