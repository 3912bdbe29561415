import { openSizeOf, startOpenAt, type Size } from '../effects/collapse.ts';
import { applyOverrides } from '../effects/overrides.ts';
import { getState, setPhase, STATE_ATTRIBUTE } from '../page/phase.ts';
import { reset } from '../playback/play.ts';
import { runs } from '../playback/run.ts';
import type { Task } from '../scheduler.ts';
import { selfAndAll } from '../utils/select.ts';
import { closesOwnGap } from './collapse-row.ts';
import { leaving } from './find-rows.ts';
import { impose, liftRow, readShape, type LiftedRow, type RowShape } from './lift-row.ts';
import type { Measure } from './measure.ts';
import { restoreScroll } from './scroll.ts';
import type { RowLook } from './snapshot.ts';

const EMBEDDED = 'iframe,object,embed,video,audio';

/** Whether a row would load or start anew if it were taken off the page and put back. */
export function holdsLiveContent(row: Element): boolean {
  if (row.querySelector(`[${STATE_ATTRIBUTE}=waiting],[${STATE_ATTRIBUTE}=running]`)) return true;
  // A custom element may hold anything.
  return selfAndAll(row, '*').some((el) => el.matches(EMBEDDED) || el.localName.includes('-'));
}

/** Stands in for a row that lives on elsewhere, as in `<KeepAlive>`. It loads nothing. */
export function copyRow(row: HTMLElement): HTMLElement {
  const copy = row.cloneNode(true) as HTMLElement;
  for (const embedded of selfAndAll(copy, EMBEDDED)) {
    for (const name of ['src', 'srcdoc', 'data', 'autoplay']) embedded.removeAttribute(name);
  }
  return copy;
}

/** Its fields are then neither submitted nor validated, and its radio buttons uncheck no others. */
function takeOutOfForms(row: Element): void {
  for (const field of selfAndAll(row, 'input,select,textarea,button,[name]')) {
    field.setAttribute('form', 'animate-no-form');
    if (field.matches('[type=radio]')) field.removeAttribute('name');
  }
}

/** A row that the app has removed or hidden, and that shows until its exit has played. */
export class LeavingRow {
  readonly el: HTMLElement;
  /** One that was taken out and put back is not where it was among its siblings. */
  isInItsPlace = true;
  isInFlow = false;
  #look: RowLook;
  #seen: RowShape;
  #isRemoved = false;
  #wasInert: boolean;
  #lifted?: LiftedRow;
  #unpark?: Task;
  #hide?: Task;
  #undim?: Task;
  #isShown = false;

  constructor(el: HTMLElement, look: RowLook) {
    this.el = el;
    this.#look = look;
    this.#seen = look.shape;
    this.#wasInert = el.inert;
    leaving.add(el);
    el.inert = true;
  }

  /** Notes that Vue has let go of it. Until it is shown, it takes no room. */
  noteRemoved(): void {
    if (this.#isRemoved) return;
    this.#isRemoved = true;
    takeOutOfForms(this.el);
    if (!this.#isShown) this.#unpark = impose(this.el, { position: 'fixed' });
  }

  /**
   * Shows it as it was.
   * @param closing the size that its exit closes, if that collapses
   */
  show(closing?: Size): void {
    const { el } = this;
    const { shape, display, opacity, position, openSize } = this.#look;
    this.#isShown = true;
    runs.get(el)?.cancel();
    this.#unpark?.();
    // The exit starts from the look of an entrance that is half played.
    if (closing && openSize) startOpenAt(el, openSize);
    else if (opacity !== '1')
      this.#undim = applyOverrides(el, { classes: [], styles: { opacity } });
    if (!this.#isRemoved) this.#hide = impose(el, { display });
    this.isInFlow = this.isInItsPlace && closesOwnGap(el, closing);
    if (!this.isInFlow && position !== 'fixed') this.#lifted = liftRow(el, shape, closing);
  }

  restoreScroll(): void {
    restoreScroll(this.#look.scroll);
  }

  /** Notes where it is, before another change moves the list under it. */
  measure(measure: Measure): void {
    if (this.#lifted) this.#seen = readShape(this.el, measure);
  }

  place(): void {
    this.#lifted?.place(this.#seen);
  }

  /** Whether the app shows it again, after it had only hidden it. */
  isShownAgain(): boolean {
    if (this.#isRemoved || !this.#hide) return false;
    this.#hide();
    // Asking for the computed style of a row that is still hidden would end its exit.
    const isShown = (this.el.style.display || getComputedStyle(this.el).display) !== 'none';
    this.#hide = impose(this.el, { display: this.#look.display });
    return isShown;
  }

  /** Has its next entrance open from the size that it has closed to, if its exit collapses. */
  turnRound(): void {
    const openSize = openSizeOf(this.el);
    if (openSize) startOpenAt(this.el, openSize);
  }

  /** Leaves it as the app has it: removed, or with nothing of ours on it. */
  end(): void {
    const { el } = this;
    reset(el);
    if (getState(el)) setPhase(el, 'done');
    if (this.#isRemoved) el.remove();
    else leaving.delete(el);
    this.#unpark?.();
    this.#hide?.();
    this.#lifted?.lower();
    this.#undim?.();
    el.inert = this.#wasInert;
  }
}
