// Loaded by the first docs page: with React, it weighs as much as the rest of the preview.

import './docs.css';

import { DocsRenderer } from '@storybook/addon-docs';
import {
  Description,
  DocsContainer,
  Stories,
  Title,
  type DocsContainerProps,
} from '@storybook/addon-docs/blocks';
import {
  createElement,
  Fragment,
  useSyncExternalStore,
  type PropsWithChildren,
  type ReactElement,
} from 'react';
import { watch } from 'vue';
import { isDark } from './appearance.ts';
import { createTheme } from './theme.ts';

const subscribe = (onChange: () => void): (() => void) => watch(isDark, onChange);

function ThemedContainer(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  const scheme = useSyncExternalStore(subscribe, () => isDark.value) ? 'dark' : 'light';
  return createElement(DocsContainer, { ...props, theme: createTheme(scheme) });
}

/** Storybook's own page shows the first story twice, and here no story is the main one. */
function Page(): ReactElement {
  return createElement(
    Fragment,
    null,
    createElement(Title),
    createElement(Description),
    createElement(Stories, { title: 'Examples' }),
  );
}

export function createDocsRenderer(): DocsRenderer<never> {
  const renderer = new DocsRenderer<never>();
  const { render } = renderer;
  renderer.render = (context, docs, element) =>
    render(context, { ...docs, container: ThemedContainer, page: Page }, element);
  return renderer;
}
