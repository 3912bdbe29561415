import type { Step } from '../project/host.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { AosPlan } from './convert.ts';

/** What takes AOS out, once nothing needs it. */
export function aosSteps({ keptBy, removals, findings }: AosPlan, files: SourceFile[]): Step[] {
  if (keptBy || (removals.length === 0 && findings.length === 0)) return [];
  const loaders = files.filter(({ text }) =>
    /['"]nuxt-aos['"]|(src|href)=["'][^"']*\baos\b/.test(text),
  );
  const rest = loaders.map(({ name }) => ` and take it out of ${name}`).join('');
  return [
    ...(removals.length > 0
      ? [{ text: "Take out AOS's imports and calls.", edits: removals }]
      : []),
    { text: `Nothing needs AOS any more, so you can uninstall it${rest}.`, edits: [] },
  ];
}

export function aosNotes({ keptBy, lacksInit }: AosPlan): string[] {
  const notes = lacksInit ? ["Found no call of AOS.init, so the presets have AOS's defaults."] : [];
  if (!keptBy) return notes;
  const { file, at, reason } = keptBy;
  return [...notes, `AOS's set-up stays, for ${file.name}:${file.lineAt(at)}: ${reason}.`];
}
