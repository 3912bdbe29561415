// Who has opened the preview.

const isVitest = '__vitest_browser__' in globalThis;
const isChromatic = /Chromatic/.test(navigator.userAgent) || /chromatic=true/.test(location.href);
/** A test or screenshot runner opens a story by itself, with no manager around it. */
const isRunner = navigator.webdriver && window.parent === window;

export const isTool = isVitest || isChromatic || isRunner;

export const isInManager = window.frameElement?.id === 'storybook-preview-iframe';
