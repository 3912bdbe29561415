import type { ResolvedOptions } from '../trigger/options.ts';

/** An element that has `v-animate-shared`. */
export interface Mark {
  readonly el: HTMLElement;
  /** With none, it takes no part. */
  id?: string;
  /** Whether it is mounted, and not kept away by `<KeepAlive>`. */
  isActive: boolean;
  /** Whether it was given more than an id. */
  readonly hasOwnOptions: boolean;
  options(): ResolvedOptions;
  /** Asked once it has gone: whether it went with a page, so that its partner may come later. */
  hasLeftWithPage(): boolean;
  /** Where its flight to here began. */
  cameFrom?: DOMRect;
  /** The path of the route on which it was rendered, if there is a router. */
  readonly path?: string;
  /** The path of the route on which its flight to here began. */
  cameFromPath?: string;
}

/** The marks that are active and not on a page that is leaving, by id. */
const present = /* @__PURE__ */ new Map<string, Set<Mark>>();
/** Those that have come since the last frame. */
const unpainted = /* @__PURE__ */ new Set<Mark>();

export const hasMarks = (): boolean => present.size > 0;

export const isPresent = (mark: Mark): boolean => !!present.get(mark.id!)?.has(mark);

export const isPainted = (mark: Mark): boolean => !unpainted.has(mark);

export function forEachMark(visit: (mark: Mark) => void): void {
  for (const marks of present.values()) marks.forEach(visit);
}

/** The other marks on the page with the same id. */
export function twinsOf(mark: Mark): Mark[] {
  return [...(present.get(mark.id!) ?? [])].filter((each) => each !== mark);
}

export function addMark(mark: Mark): void {
  present.set(mark.id!, (present.get(mark.id!) ?? new Set<Mark>()).add(mark));
}

export function noteUnpainted(mark: Mark): void {
  if (!unpainted.size) requestAnimationFrame(() => unpainted.clear());
  unpainted.add(mark);
}

export function removeMark(mark: Mark): void {
  const marks = present.get(mark.id!);
  if (marks?.delete(mark) && !marks.size) present.delete(mark.id!);
}
