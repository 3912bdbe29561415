import type { Problem } from '../../model/problems.ts';
import { checkValue } from '../../model/token-rules.ts';
import { withNeeds, type Entry, type Normaliser } from '../aliases/normalise.ts';
import { faultOf, resolve, type ResolvedValue } from '../aliases/resolve.ts';
import { decideUnit, fitsUnit, type TimeUnit } from '../bare-times.ts';
import type { Omissions } from '../omissions.ts';
import type { Selected } from './select.ts';
import { tokenName } from './token-name.ts';

/** A token of ours, ready for the model. */
export interface ReadToken extends Selected {
  name: string;
  value: ResolvedValue;
}

type Normalised = Selected & { name: string; entry: Entry };

function bareTimesByFile(tokens: Normalised[]): Map<string, Entry[]> {
  const byFile = new Map<string, Entry[]>();
  for (const entry of withNeeds(tokens.map((token) => token.entry))) {
    if (!entry.bareTime) continue;
    if (!byFile.has(entry.source.file)) byFile.set(entry.source.file, []);
    byFile.get(entry.source.file)!.push(entry);
  }
  return byFile;
}

/** Gives each file's bare times their unit. A guessed time has no say where a sure one has. */
function settleUnits(
  tokens: Normalised[],
  faults: Map<Entry, Problem>,
  asked?: TimeUnit,
): string[] {
  const sure = bareTimesByFile(tokens.filter(({ isGuess }) => !isGuess));
  return [...bareTimesByFile(tokens)].flatMap(([file, entries]) => {
    const times = (sure.get(file) ?? entries).map(({ bareTime }) => bareTime!);
    const decision = decideUnit(file, times, asked);
    for (const entry of entries) {
      const { token, value } = entry.bareTime!;
      if ('cause' in decision) {
        faults.set(entry, decision);
      } else if (asked || fitsUnit(entry.bareTime!, decision.unit)) {
        entry.$value = { value, unit: decision.unit };
      } else {
        const cause = `${value} doesn't fit the unit of the file's other times.`;
        faults.set(entry, { file, token, cause, needsUnit: true });
      }
    }
    return 'note' in decision ? decision.note : [];
  });
}

/** Gives each selected token its name and value. One that has a fault goes to `omissions`. */
export async function readValues(
  selected: Selected[],
  normaliser: Normaliser,
  omissions: Omissions,
  unit?: TimeUnit,
): Promise<{ tokens: ReadToken[]; notes: string[] }> {
  const normalised = selected.flatMap(
    (each) =>
      omissions.attempt(each, () => ({
        ...each,
        entry: normaliser.entry(each.source, each.inside, each.type),
        name: tokenName(each.token, each.field === 'delay' ? '-delay' : ''),
      })) ?? [],
  );

  const faults = new Map<Entry, Problem>();
  const notes = [...normaliser.notes, ...settleUnits(normalised, faults, unit)];
  const values = await resolve(
    normalised.map(({ entry }) => entry),
    faults,
  );

  const tokens = normalised.flatMap(({ entry, ...each }): ReadToken[] => {
    const value = values.get(entry);
    if (value === undefined) {
      omissions.add(each, faultOf(entry, faults)!);
      return [];
    }
    const cause = checkValue(each.kind, value);
    if (cause) omissions.add(each, { file: each.token.file, token: each.token.id, cause });
    return cause || (each.field === 'delay' && value === 0) ? [] : [{ ...each, value }];
  });
  return { tokens, notes };
}
