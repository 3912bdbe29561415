import { computed, type ComputedRef, type Ref } from 'vue';
import { own } from '../../tokens/model/json.ts';
import { tokenKinds, type MotionModel } from '../../tokens/model/model.ts';
import { schemeValues } from '../../tokens/schemes/scheme-values.ts';
import { animated } from '../app/connection.ts';
import { looseElements, offeredElement } from '../app/loose-elements.ts';
import { findEntry, listEntries, type EntryId } from '../draft/changes.ts';
import { projectEffects } from '../draft/effect-edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { source } from '../preview/source.ts';
import { savedModel } from '../project/project.ts';
import { counted, kindTitles, summarise, summariseEffect } from '../controls/wording.ts';

export type Shelf = 'played' | 'presets' | 'effects' | 'tokens';

export interface LibraryItem {
  name: string;
  detail?: string;
  /** How many elements on the page use it. */
  count?: number;
  mark?: 'changed' | 'new';
  isSelected?: boolean;
  open(): void;
}

export interface LibraryGroup {
  title?: string;
  items: LibraryItem[];
}

function detailOf(model: MotionModel, { kind, name }: EntryId): string | undefined {
  if (kind === 'preset') return model.presets[name]!.options.effect;
  if (kind === 'effect') return summariseEffect(model.effects![name]!);
  if (kind === 'scheme') return counted(schemeValues(model.schemes![name]!).length, 'value');
  return summarise(model.tokens[kind][name]!.value);
}

/** What the library lists. Presets that the framed page uses come first. */
export function useLibrary(shelf: Ref<Shelf>): ComputedRef<LibraryGroup[]> {
  const { model, unsaved } = useDraft();
  const { entry, select } = useSelection();
  const unsavedKeys = computed(() => new Set(unsaved.value.map((id) => `${id.kind} ${id.name}`)));

  function toItem(id: EntryId): LibraryItem {
    const mark = findEntry(savedModel.value, id) ? 'changed' : 'new';
    return {
      name: id.name,
      detail: detailOf(model.value, id),
      mark: unsavedKeys.value.has(`${id.kind} ${id.name}`) ? mark : undefined,
      isSelected: entry.value.kind === id.kind && entry.value.name === id.name,
      open: () => select(id),
    };
  }

  function presetGroups(): LibraryGroup[] {
    const items = Object.keys(model.value.presets).map((name) => toItem({ kind: 'preset', name }));
    if (source.value !== 'app' || animated.value.length === 0) return [{ items }];

    const users = Map.groupBy(animated.value, ({ preset }) => preset);
    const unknown = [...users].filter(([name]) => name && !own(model.value.presets, name));
    const inCode = [...unknown.map(([, elements]) => elements), ...looseElements.value];
    return [
      {
        title: 'On this page',
        items: items
          .filter(({ name }) => users.has(name))
          .map((item) => ({ ...item, count: users.get(item.name)!.length })),
      },
      {
        title: 'Set in code',
        items: inCode.map(([first, ...rest]) => ({
          name: first!.preset ?? first!.options.transition ?? first!.options.effect,
          count: rest.length + 1,
          open: () => (offeredElement.value = first),
        })),
      },
      { title: 'Other presets', items: items.filter(({ name }) => !users.has(name)) },
    ];
  }

  function effectGroups(): LibraryGroup[] {
    const items = Object.keys(model.value.effects ?? {}).map((name) =>
      toItem({ kind: 'effect', name }),
    );
    const projects = projectEffects(model.value);
    return [
      { title: 'Yours', items: items.filter(({ name }) => projects.includes(name)) },
      { title: 'Built in', items: items.filter(({ name }) => !projects.includes(name)) },
    ];
  }

  return computed(() => {
    if (shelf.value === 'effects') return effectGroups();
    if (shelf.value !== 'tokens') return presetGroups();
    const entries = Map.groupBy(listEntries(model.value), ({ kind }) => kind);
    return (['scheme', ...tokenKinds] as const).map((kind) => ({
      title: kind === 'scheme' ? 'Schemes' : kindTitles[kind],
      items: entries.get(kind)?.map(toItem) ?? [],
    }));
  });
}
