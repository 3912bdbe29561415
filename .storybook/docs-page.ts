import { Description, Stories, Title } from '@storybook/addon-docs/blocks';
import { createElement, Fragment, type ReactElement } from 'react';

/** Storybook's own page shows the first story twice, and here no story is the main one. */
export function DocsPage(): ReactElement {
  return createElement(
    Fragment,
    null,
    createElement(Title),
    createElement(Description),
    createElement(Stories, { title: createElement(Fragment) }),
  );
}
