import { canAnimate } from '../page/motion-mode.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { callSafely } from '../utils/call-safely.ts';
import { canObserve } from '../view/can-observe.ts';
import { Change } from './change.ts';
import { bodyOf, findParents, findRows, leaving, virtualPaddingOf } from './find-rows.ts';
import { LeavingRows } from './leaving-rows.ts';
import { asSeen, lists, playSoon, type DueList } from './play-together.ts';
import { readScrollAround, restoreScroll } from './scroll.ts';
import { takeSnapshot, type Snapshot } from './snapshot.ts';
import { PatchWatcher } from './watch-patch.ts';

/** A drag library moves a row, puts it back on the drop, and within this many ms tells Vue. */
const QUIET_AFTER_DRAG = 100;

/** One update by Vue. */
interface Patch {
  watcher: PatchWatcher;
  virtualPadding?: string;
  /** Whether any node has come, moved or gone, be it only a comment. */
  hasNewNodes?: boolean;
  focused?: HTMLElement | null;
}

/** What has happened since the last paint. */
interface PendingChange {
  /** There is none if the change is made at once. */
  before?: Snapshot;
  /** A list is also measured when one inside it changes, in case its own rows follow. */
  hasChangedRows?: boolean;
}

/** The lists that Vue is patching. */
const patching = /* @__PURE__ */ new Set<AnimatedList>();

/** An element, or a fragment of static markup, but no text or comment. */
const mayBeRow = (node: Node): boolean => 'children' in node;

const isUndisplayed = (row: Element): boolean => getComputedStyle(row).display === 'none';

/** Plays the changes that Vue makes to a list. */
export class AnimatedList implements DueList {
  readonly el: HTMLElement;
  /** Each row, and whether it was `display: none` when that was last read. */
  rows = new Map<Element, boolean>();
  #getOptions: () => ResolvedOptions;
  #options: ResolvedOptions;
  #body!: HTMLElement;
  #parents = new Set<Element>();
  #leavers = new LeavingRows();
  #patch?: Patch;
  #pending?: PendingChange;
  #playing?: Change;
  #unfinishedChanges = 0;
  #quietUntil = 0;
  #otherCode = new MutationObserver((records) => this.#noteOtherCode(records));

  constructor(el: HTMLElement, getOptions: () => ResolvedOptions) {
    this.el = el;
    this.#getOptions = getOptions;
    this.#options = getOptions();
    this.#findRows();
    lists.add(el);
  }

  /** Call it before each update that may change the list. Tells whether `afterPatch` is now due. */
  beforePatch(): boolean {
    const { children } = this.#options;
    this.#options = this.#getOptions();
    if (this.#patch) return false;
    if (this.#options.children !== children) this.#findRows();
    const watcher = new PatchWatcher(this.el, this.#parents, {
      beforeChange: (node) => {
        this.#patch!.hasNewNodes = true;
        if (mayBeRow(node)) this.#expectChange();
      },
      keeps: (node) => {
        const row = node as HTMLElement;
        return this.#leavers.keep(row, this.#pending?.before?.looks.get(row), this.#options);
      },
    });
    this.#patch = { watcher, virtualPadding: virtualPaddingOf(this.#body) };
    patching.add(this);
    return true;
  }

  /** Notes how the list was last seen. It does that by itself before a child comes, moves or goes. */
  measure(): void {
    if (this.#pending) return;
    this.#pending = {};
    if (!this.#mayPlay()) return;
    this.#pending.before = this.#patch!.watcher.asBefore(
      (el) => this.rows.has(el) || this.#holdsRows(el),
      () => {
        const measure = asSeen(this.el);
        for (const row of this.#leavers.all.values()) row.measure(measure);
        return takeSnapshot(this.#body, this.#options.children, measure);
      },
    );
  }

  /** Call it once Vue has patched every component. Tells whether the list has new nodes. */
  afterPatch(): boolean {
    const { watcher, focused, hasNewNodes } = this.#patch!;
    callSafely(() => this.#findToggledRows(watcher));
    watcher.stop();
    const hasNewBody = this.#body !== bodyOf(this.el);
    const pending = this.#pending;
    if (pending && (hasNewBody || this.#isRecycling())) pending.before = undefined;
    this.#patch = undefined;
    patching.delete(this);

    // An element that is moved in the document loses the focus.
    if (document.activeElement === document.body && this.el.contains(focused ?? null)) {
      focused!.focus({ preventScroll: true });
    }
    if (!pending?.before) this.#leavers.endDue();
    if (pending) playSoon(this);
    const hasChanged = !!hasNewNodes || hasNewBody;
    if (hasChanged && lists.has(this.el)) this.#findRows();
    this.#otherCode.takeRecords();
    return hasChanged;
  }

  takeChange(): Change | undefined {
    const { before, hasChangedRows } = this.#pending!;
    this.#pending = undefined;
    if (!hasChangedRows) return undefined;
    this.#playing = undefined;
    if (before && this.el.isConnected) {
      callSafely(() => {
        this.#playing = new Change(this.#body, this.#options, before, this.#leavers);
      });
    }
    // These are our own changes to the children.
    this.#otherCode.takeRecords();
    if (!this.#playing) this.onPlaying(Promise.resolve());
    return this.#playing;
  }

  onPlaying(played: Promise<void>): void {
    void played.finally(() => {
      if (!this.#pending) this.#leavers.endDue();
      if (--this.#unfinishedChanges) return;
      this.#playing = undefined;
      if (this.el.isConnected && lists.has(this.el)) callSafely(this.#options.onEnd, this.el);
    });
  }

  destroy(): void {
    this.#otherCode.disconnect();
    lists.delete(this.el);
    // A list that leaves by an ancestor's transition plays on.
    if (!this.el.isConnected) this.#playing?.stop();
  }

  /** Measures the list, whose rows are about to change, and lets go of its last change. */
  #expectChange(): void {
    this.#patch!.focused ??= document.activeElement as HTMLElement | null;
    if (this.#pending?.hasChangedRows) return;
    for (const list of patching) if (list.el.contains(this.el)) list.measure();
    this.#pending!.hasChangedRows = true;
    this.#unfinishedChanges++;
    this.#playing?.stop();
  }

  #mayPlay(): boolean {
    const isStill =
      this.#options.disabled ||
      !canAnimate() ||
      document.hidden ||
      performance.now() < this.#quietUntil ||
      this.#isRecycling() ||
      matchMedia('print').matches;
    // The shapes of an SVG have no flow to be lifted out of.
    return !isStill && 'offsetWidth' in this.el && this.el.getClientRects().length > 0;
  }

  #isRecycling(): boolean {
    return this.#patch!.virtualPadding !== virtualPaddingOf(this.#body);
  }

  #holdsRows(el: Element): boolean {
    return this.#parents.has(el) || el.contains(this.#body);
  }

  /** Rows that a style or a class has shown or hidden are a change too. Only those are read. */
  #findToggledRows(watcher: PatchWatcher): void {
    if (!canObserve()) return;
    const mayAllDiffer = watcher.restyled(['class']).some((el) => this.#holdsRows(el));
    const toggled = [...(mayAllDiffer ? this.rows.keys() : watcher.restyled())].filter((row) => {
      if (!this.rows.has(row) || !row.isConnected) return false;
      const leaver = this.#leavers.all.get(row);
      return leaver ? leaver.isShownAgain() : this.rows.get(row) !== isUndisplayed(row);
    });
    if (!toggled.length) return;

    // The app may have scrolled already, and the old layout be too short for that.
    const scroll = readScrollAround(this.#body);
    this.#expectChange();
    restoreScroll(scroll);
    for (const row of toggled) {
      this.rows.set(row, !this.rows.get(row));
      if (!this.#leavers.all.has(row)) continue;
      if (this.#pending?.before) this.#leavers.all.get(row)!.turnRound();
      this.#leavers.end(row);
    }
  }

  #findRows(): void {
    const body = (this.#body = bodyOf(this.el));
    const known = this.rows;
    this.rows = new Map();
    for (const row of findRows(body, this.#options.children)) {
      this.rows.set(row, known.get(row) ?? (canObserve() && isUndisplayed(row)));
    }
    // One that is hidden and still leaving may be shown again.
    for (const [row, isHidden] of known) if (isHidden && leaving.has(row)) this.rows.set(row, true);
    this.#parents = findParents(body, this.rows);
    this.#otherCode.disconnect();
    this.#otherCode.observe(body, { childList: true });
  }

  #noteOtherCode(records: MutationRecord[]): void {
    const isOurs = ({ removedNodes }: MutationRecord): boolean =>
      leaving.has(removedNodes[0] as Element);
    if (this.#patch || records.every(isOurs)) return;
    this.#quietUntil = performance.now() + QUIET_AFTER_DRAG;
  }
}
