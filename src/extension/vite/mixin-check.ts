import { PACKAGE_NAME } from '../package-paths.ts';

const IMPORTS_MIXIN = new RegExp(
  String.raw`(?:^|[;>])[ \t]*import\s*\{[^}]*\bAnimateMixin\b[^}]*\}\s*from\s*['"]${PACKAGE_NAME}['"]`,
  'm',
);

/** For a build with no Options API, where Vue skips every mixin and says nothing. */
export function assertMixinCanRun(
  code: string,
  id: string,
  advice = 'Set __VUE_OPTIONS_API__ to true',
): void {
  if (!code.includes('AnimateMixin') || id.includes('/node_modules/')) return;
  if (!IMPORTS_MIXIN.test(code)) return;
  throw new Error(
    `AnimateMixin needs Vue's Options API, which this app has turned off. ${advice}, or call useAnimate() in setup.`,
  );
}
