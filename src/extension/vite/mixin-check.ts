import type { Plugin } from 'vite';
import { isScript } from '../host/module-ids.ts';
import { bindingsOf, nodesOf, parseModule, textOf } from '../host/parse-module.ts';
import { PACKAGE_NAME } from '../package-paths.ts';

const MIXIN = 'AnimateMixin';

function usesMixin(code: string): boolean {
  const program = code.includes(MIXIN) && parseModule(code);
  if (!program) return false;
  const isReadFrom = (namespace: string): boolean =>
    nodesOf(program, 'MemberExpression').some(
      ({ object, property }) => textOf(object) === namespace && textOf(property) === MIXIN,
    );
  return bindingsOf(program).some(
    ({ source, imported, local }) =>
      source === PACKAGE_NAME && (imported === MIXIN || (imported === '*' && isReadFrom(local))),
  );
}

/** For a build with no Options API, where Vue skips every mixin and says nothing. */
export function mixinCheckPlugin(advice = 'Set __VUE_OPTIONS_API__ to true'): Plugin {
  let hasOptionsApi: boolean;
  return {
    name: `${PACKAGE_NAME}:mixin-check`,
    enforce: 'post',
    configResolved({ define }) {
      hasOptionsApi = String(define?.__VUE_OPTIONS_API__) !== 'false';
    },
    transform(code, id) {
      if (hasOptionsApi || id.includes('/node_modules/') || !isScript(id)) return;
      if (!usesMixin(code)) return;
      throw new Error(
        `${MIXIN} needs Vue's Options API, which this app has turned off. ${advice}, or call useAnimate() in setup.`,
      );
    },
  };
}
