import { isMovable, left, type Finding } from '../findings.ts';
import { emptyScan, type Scan, type VariableDefinition, type VariableUse } from '../scan.ts';
import type { SourceFile } from '../source/source-file.ts';
import { namedPurpose } from '../tokens/purpose.ts';
import { scanTimingValue } from './timing-value.ts';

/** Sass takes `$a_b` and `$a-b` for one name. */
const keyOf = (name: string): string => (name.startsWith('$') ? name.replaceAll('_', '-') : name);

function addTo<Item extends { name: string }>(groups: Map<string, Item[]>, items: Item[]): void {
  for (const item of items) {
    const key = keyOf(item.name);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
}

function countMentions(files: SourceFile[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { text } of files) {
    const code = text.replace(/^\s*(\/\/|\/\*.*\*\/\s*$).*/gm, '');
    for (const [name] of code.matchAll(/(?:\$|(?<![\w-])--)[\w-]+/g)) {
      counts.set(keyOf(name), (counts.get(keyOf(name)) ?? 0) + 1);
    }
  }
  return counts;
}

/**
 * Finds the timing that reaches transitions and animations through the app's own variables. One
 * moves where it is defined, unless it is named anywhere else: Sass can't do sums with a `var()`,
 * script may parse it, and a loop must stay as it is.
 */
export function variableFindings(scans: Scan[], files: SourceFile[]): Finding[] {
  const uses = new Map<string, VariableUse[]>();
  const definitions = new Map<string, VariableDefinition[]>();
  for (const scan of scans) addTo(uses, scan.uses);
  if (uses.size === 0) return [];
  for (const scan of scans) addTo(definitions, scan.definitions);

  const found = new Map<string, Finding[]>();
  /** For each variable, those that are defined by it. */
  const dependents = new Map<string, string[]>();
  // A definition may use further variables, which join the map as it is gone through.
  for (const [key, [use]] of uses) {
    const inner = emptyScan(use!.file, scans[0]!);
    const purpose = namedPurpose(use!.name) ?? use!.purpose;
    for (const { value } of definitions.get(key) ?? []) {
      // A plain number, such as an index, is no timing.
      if (/[a-z]/i.test(value.text)) scanTimingValue(inner, value, use!.property, purpose);
    }
    addTo(uses, inner.uses);
    for (const { name } of inner.uses) {
      dependents.set(keyOf(name), [...(dependents.get(keyOf(name)) ?? []), key]);
    }
    found.set(key, inner.findings);
  }

  const mentions = countMentions(files);
  function isUsedElsewhere(key: string, seen = new Set<string>()): boolean {
    if (seen.has(key)) return false;
    seen.add(key);
    const known = uses.get(key)!.length + (definitions.get(key)?.length ?? 0);
    return (
      (mentions.get(key) ?? 0) > known ||
      (dependents.get(key) ?? []).some((dependent) => isUsedElsewhere(dependent, seen))
    );
  }

  return [...uses].flatMap(([key, places]) => {
    if (!definitions.has(key)) {
      const reason =
        "it is a parameter, or something other than the app's stylesheets defines this variable";
      return places.filter((use) => !use.mayBeOther).map((use) => left(use, reason));
    }
    const findings = found.get(key)!;
    if (!isUsedElsewhere(key)) return findings;
    const reason = `${key} is also used in arithmetic, in a loop, in script or for something else`;
    return findings.map((finding) => (isMovable(finding) ? left(finding, reason) : finding));
  });
}
