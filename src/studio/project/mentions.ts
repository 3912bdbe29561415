import type { EntryId } from '../draft/changes.ts';
import { project } from './project.ts';
import type { Mention } from './protocol.ts';
import { request } from './request.ts';

/** The source files that name an entry, or `undefined` if the server can't say. */
export async function findMentions({ kind, name }: EntryId): Promise<Mention[] | undefined> {
  // A published Studio has no source to look in, and changes none.
  if (!project.value.canSave) return [];
  return request<Mention[]>('./mentions', { kind, name }).catch(() => undefined);
}
