// A directive hears nothing before an ancestor's update, and nothing at all from <KeepAlive>.

import {
  onActivated,
  onBeforeUpdate,
  onDeactivated,
  type ComponentInternalInstance as Instance,
  type VNode,
} from 'vue';
import { defer } from '../../core/scheduler.ts';
import { countScrolls } from '../../core/shared/hints.ts';
import type { Mark } from '../../core/shared/marks.ts';
import { come, go } from '../../core/shared/pairing.ts';
import { noteBoxes, sightBeforeGoing, type Sighting } from '../../core/shared/sightings.ts';

export interface MountedMark extends Mark {
  /** The component that renders it, which for a slot's content is not the one that wrote it. */
  parent?: Instance;
}

export const marks = /* @__PURE__ */ new WeakMap<Element, MountedMark>();

const hooked = /* @__PURE__ */ new WeakSet<Instance>();
/** The marks under each child of a `<KeepAlive>`. */
const kept = /* @__PURE__ */ new WeakMap<Instance, Set<MountedMark>>();
const owners = /* @__PURE__ */ new Set<Instance>();

const isKeepAlive = (instance?: Instance | null): boolean => instance?.type.name === 'KeepAlive';

export function lineOf(instance?: Instance | null): Instance[] {
  const line: Instance[] = [];
  for (let each = instance; each; each = each.parent) line.push(each);
  return line;
}

const keptLineOf = ({ parent }: MountedMark): Instance[] =>
  lineOf(parent).filter((each) => isKeepAlive(each.parent));

function hookKeptChild(child: Instance): Set<MountedMark> {
  const under = new Set<MountedMark>();
  kept.set(child, under);
  // With a `<Suspense>` in it, a `<KeepAlive>` puts its child away only some time after its update.
  const sightings = new Map<Mark, Sighting | undefined>();
  let scrolls: number;
  onBeforeUpdate(() => {
    if (child.isDeactivated || !under.size) return;
    for (const mark of under) sightings.set(mark, sightBeforeGoing(mark));
    scrolls = countScrolls();
  }, child.parent);
  onDeactivated(() => {
    if (scrolls !== countScrolls()) sightings.clear();
    for (const mark of under) {
      mark.isActive = false;
      go(mark, sightings.get(mark));
    }
    sightings.clear();
  }, child);
  onActivated(() => {
    for (const mark of under) {
      mark.isActive = !keptLineOf(mark).some((each) => each.isDeactivated);
      if (mark.isActive) come(mark);
    }
  }, child);
  return under;
}

function link(mark: MountedMark, parent: Instance): void {
  mark.parent = parent;
  for (let each: Instance | null = parent; each && !hooked.has(each); each = each.parent) {
    hooked.add(each);
    onBeforeUpdate(noteBoxes, each);
  }
  for (const child of keptLineOf(mark)) (kept.get(child) ?? hookKeptChild(child)).add(mark);
}

function linkAll(vnode: VNode | null | undefined, parent: Instance): void {
  const { component, suspense, children, el } = vnode ?? {};
  // A component with no slots links its marks itself.
  if (component) return children ? linkAll(component.subTree, component) : undefined;
  if (suspense) return linkAll(suspense.activeBranch, parent);
  const mark = vnode?.dirs && marks.get(el as Element);
  if (mark && !mark.parent) link(mark, parent);
  if (Array.isArray(children)) for (const child of children) linkAll(child as VNode, parent);
}

function linkOwners(): void {
  for (const owner of owners) linkAll(owner.subTree, owner);
  owners.clear();
}

/** Hooks the components around the marks that `owner` has just rendered, in one pass for all. */
export function followComponents(owner: Instance): void {
  owners.add(owner);
  defer(linkOwners);
}

export function stopFollowing(mark: MountedMark): void {
  for (const child of keptLineOf(mark)) kept.get(child)?.delete(mark);
}
