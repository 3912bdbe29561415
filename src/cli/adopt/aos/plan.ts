import type { PresetEntry } from '../../../tokens/index.ts';
import type { Finding, Left, Place } from '../findings.ts';
import type { Edit } from '../source/source-file.ts';
import type { TokenOf } from '../tokens/literal.ts';
import type { AosProject } from './project.ts';

export interface AosPlan {
  findings: Finding[];
  project: AosProject;
  /** Whether the app has used AOS, and nothing needs it any more. */
  canGo: boolean;
  /** Why AOS's set-up has to stay, if it has. */
  keptBy?: Left;
  removals: Edit[];
  /** The comments about AOS in the scripts that it is taken out of. */
  comments: Place[];
  /** The hooks, functions and other blocks that stay, with no code left in them. */
  emptied: Place[];
  /** Rules that no longer apply to what has moved. */
  lostRules: Place[];
  /** Whether a group may have any number of members. */
  hasOpenGroups: boolean;
  /** Whether elements move by AOS's own defaults, as no call of `AOS.init` was found. */
  lacksInit: boolean;
  /** The new presets. Call it once the tokens are chosen, and before any finding's `rewrite`. */
  makePresets(tokenOf: TokenOf, existing: Record<string, PresetEntry>): Record<string, PresetEntry>;
}
