<script setup lang="ts">
import api from 'virtual:api';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import type { ApiMember } from './api-types.ts';
import MemberList, { type Row } from './MemberList.vue';

interface Section {
  title: string;
  text?: string;
  rows: Row[];
}

const membersOf = (name: string): ApiMember[] => api.interfaces[name]?.members ?? [];
const isIn = (owner: string, name: string): boolean =>
  membersOf(owner).some((member) => member.name === name);

function linked(member: ApiMember): Row {
  const { name, isCallback } = member;
  const isAboutLook = isIn('TimingOptions', name) || ['preset', 'effect'].includes(name);
  let section = isAboutLook || isCallback ? 'API' : 'Triggers';
  if (isIn('StaggerOptions', name)) section = 'Stagger';
  if (name === 'initial') section = 'App motion';
  return { ...member, story: `${section}/Options/${name}` };
}

function interfaceSection(
  title: string,
  name: string,
  toRow = (member: ApiMember): Row => member,
): Section {
  return { title, text: api.interfaces[name]?.description, rows: membersOf(name).map(toRow) };
}

/** Whether a prop only passes on the option of the same name. */
function isOption({ name, description }: ApiMember): boolean {
  return membersOf('AnimateOptions').some(
    (option) => option.name === name && option.description === description,
  );
}

const sections: Section[] = [
  interfaceSection('v-animate', 'AnimateOptions', linked),
  interfaceSection('v-animate-group', 'StaggerOptions', linked),
  interfaceSection('v-animate-list', 'AnimateListOptions'),
  interfaceSection('v-animate-shared', 'AnimateSharedOptions'),
  ...Object.entries(api.components).map(([title, { description, members }]) => {
    const own = members.filter((member) => !member.isCallback && !isOption(member));
    const options = members.filter(isOption).map(({ name }) => `\`${name}\``);
    return { title, text: `${description} As in \`v-animate\`: ${options.join(', ')}.`, rows: own };
  }),
  interfaceSection('AnimatePlugin', 'AnimatePluginOptions'),
  {
    title: 'Exports',
    text: 'All that `quasar-app-extension-animate` exports. `useAnimate()` returns the helpers too.',
    rows: api.exports.map(({ signature, description }) => ({ name: signature, description })),
  },
  interfaceSection('Sequence steps', 'SequenceStep'),
  interfaceSection('Playback', 'Playback'),
  interfaceSection('animateWhenVisible', 'WhenVisibleOptions'),
];
</script>

<template>
  <ManualPage
    eyebrow="API"
    title="Reference"
    lead="Read from the package’s types, so it says what your editor says. Each option links to a story that shows it."
  >
    <ManualSection v-for="{ title, text, rows } in sections" :key="title" :title :text>
      <MemberList :rows />
    </ManualSection>
  </ManualPage>
</template>
