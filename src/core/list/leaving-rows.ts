import { sizeClosedBy } from '../effects/collapse.ts';
import { batch } from '../scheduler.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { endTimeOf, isTransition, listAnimations } from '../utils/animations.ts';
import { copyRow, holdsLiveContent, LeavingRow } from './leaving-row.ts';
import { exitEffectOf, exitRows } from './play-row.ts';
import type { RowLook, Snapshot } from './snapshot.ts';

/**
 * Ends what the author's CSS has just started in leaving rows: the animations of a row that is put
 * back start over, and a `transition: all` would play what we set.
 */
function finishJustStarted(parent: Element, rows: LeavingRow[]): void {
  for (const animation of listAnimations(parent, true)) {
    const { target } = animation.effect as KeyframeEffect;
    const isOfCss = 'animationName' in animation || isTransition(animation);
    if (!isOfCss || animation.currentTime || animation.playState !== 'running') continue;
    if (endTimeOf(animation) < Infinity && rows.some(({ el }) => el.contains(target))) {
      animation.finish();
    }
  }
}

/** The rows that are leaving one list, each by the element that was the app's. */
export class LeavingRows {
  readonly all = new Map<Node, LeavingRow>();
  /** Those whose exit has yet to start. */
  #due = new Set<LeavingRow>();

  /** Tells whether a row that Vue is about to remove stays where it is, to leave from there. */
  keep(row: HTMLElement, look: RowLook | undefined, options: ResolvedOptions): boolean {
    const collapses = !!sizeClosedBy(exitEffectOf(options));
    if (look && !this.all.has(row) && (collapses || holdsLiveContent(row))) {
      this.#add(row, look);
    }
    const kept = this.all.get(row);
    if (kept?.el !== row) return false;
    kept.noteRemoved();
    return true;
  }

  /** Takes in the rows that were in view and are no longer among those `displayed`. */
  addMissing(body: HTMLElement, { looks }: Snapshot, displayed: Map<Element, unknown>): void {
    const missing = [...looks].filter(
      ([row, { parent }]) => !displayed.has(row) && !this.all.has(row) && body.contains(parent),
    );
    for (const [row, look] of missing) {
      if (!body.contains(row)) this.#putBack(row, look);
      else if (getComputedStyle(row).display === 'none') this.#add(row, look);
    }
  }

  /** Shows the rows that are due, at the size that they had. */
  show(body: HTMLElement, options: ResolvedOptions): void {
    if (!this.#due.size) return;
    for (const row of this.#due) row.show(sizeClosedBy(exitEffectOf(options)));
    finishJustStarted(body, [...this.#due]);
    for (const row of this.#due) row.restoreScroll();
  }

  /** Starts the exits that are due. */
  play({ boxes, looks }: Snapshot, options: ResolvedOptions): Promise<void>[] {
    if (!this.#due.size) return [];
    const due = [...looks.keys()].filter((row) => this.#due.has(this.all.get(row)!));
    const leavers = due.map((row) => this.all.get(row)!);
    this.#due.clear();
    const exits = exitRows(
      leavers.map(({ el }) => el),
      due.map((row) => boxes.get(row)!),
      options,
    );
    return exits.map(async (exit, index) => {
      await exit;
      if (this.all.get(due[index]!) === leavers[index]) this.end(due[index]!);
    });
  }

  /** Puts every row where it was seen. */
  place(): void {
    batch(() => this.all.forEach((row) => row.place()));
  }

  /** Whether any still takes room, as one that collapses does. */
  isAnyInFlow(): boolean {
    return [...this.all.values()].some((row) => row.isInFlow);
  }

  /** For a change that won't play after all. */
  endDue(): void {
    for (const [row, leaver] of this.all) if (this.#due.has(leaver)) this.end(row);
  }

  end(row: Node): void {
    const leaver = this.all.get(row)!;
    this.all.delete(row);
    this.#due.delete(leaver);
    leaver.end();
  }

  #putBack(row: HTMLElement, look: RowLook): void {
    const { parent } = look;
    const leaver = this.#add(row, look, row.parentNode ? copyRow(row) : row);
    leaver.noteRemoved();
    leaver.isInItsPlace = false;
    // Rules for `:first-child` and `:last-child` go on matching the rows that stay.
    parent.insertBefore(leaver.el, parent.children[1] ? parent.lastElementChild : null);
  }

  #add(row: HTMLElement, look: RowLook, shown = row): LeavingRow {
    const leaver = new LeavingRow(shown, look);
    this.all.set(row, leaver);
    this.#due.add(leaver);
    return leaver;
  }
}
