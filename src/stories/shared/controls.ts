import type { ArgTypes } from '@storybook/vue3-vite';
import api from 'virtual:api';
import { model } from 'virtual:animate-storybook';
import type { ApiMember } from '../api/api-types.ts';
import { allEffects } from '../effects/all-effects.ts';
import { tokenNames } from './page-tokens.ts';

type ArgType = ArgTypes[string];

/** The types know only the built-in names. */
const projectNames: Record<string, string[]> = {
  Effect: allEffects.map(({ name }) => name),
  Preset: Object.keys(model.presets),
  Duration: tokenNames('duration'),
  Easing: tokenNames('easing'),
  Distance: tokenNames('distance'),
  StaggerStep: tokenNames('stagger'),
};

function controlOf(member: ApiMember): ArgType {
  const choices = projectNames[member.type] ?? member.choices;
  if (member.isCallback) return { control: false };
  if (choices.length > 0) {
    return { control: choices.length > 4 ? 'select' : 'inline-radio', options: choices };
  }
  if (member.acceptsNumber) return { control: 'number' };
  return { control: member.acceptsText ? 'text' : 'boolean' };
}

/** Controls for a public interface or component, or a part of it, from types and doc comments. */
export function controlsOf(owner: string, only?: string[]): ArgTypes {
  const members = (api.interfaces[owner] ?? api.components[owner])?.members;
  if (!members) throw new Error(`The package exports no interface or component named ${owner}.`);

  return Object.fromEntries(
    members
      .filter(({ name }) => only?.includes(name) ?? true)
      .map((member) => [
        member.name,
        {
          ...controlOf(member),
          description: member.description,
          table: { type: { summary: member.type }, defaultValue: { summary: member.default } },
        },
      ]),
  );
}
