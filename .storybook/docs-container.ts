import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { Dark } from 'quasar';
import {
  createElement,
  useSyncExternalStore,
  type PropsWithChildren,
  type ReactElement,
} from 'react';
import { watch } from 'vue';
import { createTheme } from './theme.ts';

const isDark = (): boolean => Dark.isActive;
const subscribe = (onChange: () => void): (() => void) => watch(isDark, onChange);

/** Docs pages are React, and follow Quasar's Dark plugin from here. */
export function ThemedDocsContainer(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  const scheme = useSyncExternalStore(subscribe, isDark) ? 'dark' : 'light';
  return createElement(DocsContainer, { ...props, theme: createTheme(scheme) });
}
