// What the Vue renderer imports from `storybook/internal/docs-tools`. This Storybook has no docgen,
// and the real module would bring every page a JSDoc parser of 68 kB.

import type { ArgTypes } from '@storybook/vue3-vite';

export const enhanceArgTypes = ({ argTypes }: { argTypes: ArgTypes }): ArgTypes => argTypes;
export const hasDocgen = (): boolean => false;
export const extractComponentProps = (): never[] => [];
export const extractComponentDescription = (): string => '';
export const convert = (): null => null;
export const getSourceSnippetRuntime = (): string => 'preview';
export const SourceType = { AUTO: 'auto', CODE: 'code', DYNAMIC: 'dynamic' };
