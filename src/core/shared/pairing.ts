// Pairs the marks that go with those that come, once Vue has made all of a change.

import { pageExits } from '../page/page-exits.ts';
import { batch, defer, read, write, type Task } from '../scheduler.ts';
import { callSafely } from '../utils/call-safely.ts';
import { canObserve } from '../view/can-observe.ts';
import { canClone } from './clone.ts';
import { cover, isOver, uncover } from './covering.ts';
import { Flight, flights } from './flight.ts';
import { showAgain } from './hide.ts';
import {
  expected,
  likelyAmong,
  pressedAmong,
  startHints,
  stopHints,
  wasAnyPressed,
} from './hints.ts';
import {
  addMark,
  forEachMark,
  hasMarks,
  isPainted,
  isPresent,
  noteUnpainted,
  removeMark,
  twinsOf,
  type Mark,
} from './marks.ts';
import { mayFly, noteBoxes, sight, sightBeforeGoing, type Sighting } from './sightings.ts';

/** How many ms after its page an element stays in sight: if a partner is likely, and if any may come. */
const PATIENCE = { likely: 400, possible: 50 };
/** With nothing to tell which element will fly, up to this many stay in sight. */
const MOST_GUESSES = 24;

/** Since the last pairing. A mark that has only changed its id has `false`. */
const arrivals = /* @__PURE__ */ new Map<Mark, boolean>();
const gone = /* @__PURE__ */ new Set<Mark>();
/** What has gone from view since the last frame, or is inside a copy that waits. */
const departures = /* @__PURE__ */ new Map<Mark, Sighting>();
/** For each mark in a dialog, the one under it to which it goes back. */
const homes = /* @__PURE__ */ new WeakMap<Mark, Mark>();

const waitingFlights = (): Flight[] => [...flights.values()].filter((each) => each.isWaiting);

/** The flight of an id, unless that has been given up. */
function flightOf({ id }: Mark): Flight | undefined {
  const flight = flights.get(id!);
  return flight?.isFading ? undefined : flight;
}

const pick = (marks: Mark[]): Mark | undefined => pressedAmong(marks)[0] ?? marks[0];

function lift(sighting: Sighting | undefined): Flight | undefined {
  if (!sighting) return undefined;
  departures.delete(sighting.mark);
  return canClone(sighting.mark.el, true) ? new Flight(sighting) : undefined;
}

function forgetDepartures(): void {
  const waiting = waitingFlights();
  for (const mark of departures.keys()) {
    if (!waiting.some(({ source }) => source.el.contains(mark.el))) departures.delete(mark);
  }
  if (departures.size) requestAnimationFrame(forgetDepartures);
}

/** A partner for marks that have come while another with their id stays on the page. */
function pairWithTwin(marks: Mark[]): void {
  const mark = marks[0]!;
  const twins = twinsOf(mark).filter((twin) => !arrivals.has(twin) && twin.el.isConnected);
  // A card may be rendered anew under its dialog.
  const dialog = twins.find((twin) => homes.has(twin) && !isPresent(homes.get(twin)!));
  if (dialog) {
    homes.set(dialog, mark);
    if (uncover(dialog)) cover(dialog, mark);
    return;
  }

  const twin = pick(twins);
  if (!twin) return;
  const isCovered = isOver(mark, twin);
  const isNew = arrivals.get(mark);
  if (isCovered) homes.set(mark, twin);
  if (isCovered && !isNew) return cover(mark, twin);
  // Otherwise they are only two elements with one id.
  if (!isNew || !isPainted(twin) || !(isCovered || pressedAmong(twins).length)) return;

  const start = (flight?: Flight): void => {
    if (!flight) return;
    flight.onLaunch = (target) => (isCovered ? cover(target, twin) : flight.showSource());
    flight.aimAt(marks);
  };
  const flight = flightOf(mark);
  if (flight?.isHeadingFor(twin)) {
    flight.turnFrom(twin);
    return start(flight);
  }
  noteBoxes();
  read(() => {
    const sighting = sight(twin);
    write(() => start(lift(sighting)));
  });
}

/** Tells whether a flight now heads for the marks, from an element that has gone. */
function pairWithDeparture(marks: Mark[]): boolean {
  const mark = marks[0]!;
  const source = pick([...departures.keys()].filter(({ id }) => id === mark.id));
  const flight = flightOf(mark)?.isWaiting ? flightOf(mark) : lift(departures.get(source!));
  if (!flight) return false;
  flight.onLaunch = undefined;
  flight.aimAt(marks);
  return true;
}

/** Keeps in sight what has left with a page, while that fades and the next one is on its way. */
function awaitPartners(marks: Mark[]): void {
  const likely = likelyAmong(marks);
  const mayGuess = !likely.length && !wasAnyPressed() && marks.length <= MOST_GUESSES;
  const kept = mayGuess ? marks.filter(({ el }) => el.isConnected) : likely;
  for (const mark of kept) {
    const isCarried = kept.some(({ el }) => el !== mark.el && el.contains(mark.el));
    const isSecond = pick(kept.filter(({ id }) => id === mark.id)) !== mark;
    if (isCarried || isSecond) continue;
    lift(departures.get(mark))?.wait(mayGuess ? PATIENCE.possible : PATIENCE.likely);
  }
}

function pairAll(): void {
  const waiting = waitingFlights().filter(({ source }) => !gone.has(source));
  const byId = new Map<string, Mark[]>();
  for (const mark of mayFly() ? arrivals.keys() : []) {
    byId.set(mark.id!, [...(byId.get(mark.id!) ?? []), mark]);
  }
  const departedIds = new Set([...departures.keys()].map(({ id }) => id));
  const [ofDepartures, others] = [[] as Mark[][], [] as Mark[][]];
  for (const [id, marks] of byId) {
    (departedIds.has(id) || flights.get(id)?.isWaiting ? ofDepartures : others).push(marks);
  }
  const hasPaired = ofDepartures.filter(pairWithDeparture).length > 0;
  others.forEach(pairWithTwin);

  const withPage: Mark[] = [];
  for (const mark of gone) {
    const home = homes.get(mark);
    const flight = flightOf(mark);
    const hasTurned = flight?.isWaiting && flight.source === mark;
    homes.delete(mark);
    if (byId.has(mark.id!) || !(hasTurned || departures.has(mark))) continue;
    if (home && isPresent(home)) pairWithDeparture([home]);
    else if (hasPaired || !mark.hasLeftWithPage()) continue;
    else if (hasTurned) flight.wait(PATIENCE.likely);
    else withPage.push(mark);
  }
  awaitPartners(withPage);
  // The next page is here, and has no partner for these.
  for (const flight of hasPaired ? waiting : []) if (flight.isWaiting) flight.giveUp();
}

function pair(): void {
  callSafely(pairAll);
  arrivals.clear();
  gone.clear();
  if (!hasMarks()) stopHints();
}

/** @param isNew `false` if it was on the page before, under another id */
export function come(mark: Mark, isNew = true): void {
  expected.delete(mark);
  if (!mark.id || isPresent(mark) || !canObserve()) return;
  if (isNew) noteUnpainted(mark);
  if (isNew) showAgain(mark.el);
  addMark(mark);
  startHints();
  pageExits.onStart = goWithPage;
  gone.delete(mark);
  departures.delete(mark);
  arrivals.set(mark, isNew);
  defer(pair);
}

/** @param sighting how it was last seen, if it was in view */
export function go(mark: Mark, sighting?: Sighting): void {
  expected.delete(mark);
  if (!isPresent(mark)) return;
  removeMark(mark);
  arrivals.delete(mark);
  uncover(mark);
  gone.add(mark);
  const flight = flightOf(mark);
  if (flight?.isHeadingFor(mark)) {
    batch(() => flight.turnFrom(mark));
  } else if (sighting && mayFly()) {
    if (!departures.size) requestAnimationFrame(forgetDepartures);
    departures.set(mark, sighting);
  }
  defer(pair);
}

function goWithPage(roots: Element[]): Task {
  const leaving: Mark[] = [];
  forEachMark((mark) => roots.some((root) => root.contains(mark.el)) && leaving.push(mark));
  for (const mark of leaving) go(mark, sightBeforeGoing(mark));
  // The page may stay after all.
  return () => requestAnimationFrame(() => leaving.forEach((mark) => mark.isActive && come(mark)));
}

/** For an element that stays and now stands for something else, as in a lightbox. */
export function rename(mark: Mark, id: string | undefined): void {
  const flight = flightOf(mark);
  if (flight?.isHeadingFor(mark)) flight.end();
  go(mark);
  homes.delete(mark);
  Object.assign(mark, { id, cameFrom: undefined, cameFromPath: undefined });
  if (mark.isActive) come(mark, false);
}
