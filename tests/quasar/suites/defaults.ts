import { expect, test } from 'vitest';
import { runtimeSettings } from '../../../src/extension/quasar-motion/option.ts';
import { $, cleanUp, installed, mount, onCleanUp, withoutAndWith } from '../support/app.ts';
import { durationsOn, playedOn, record } from '../support/record.ts';
import { scenes } from '../support/scenes.ts';
import { setAllTokens } from '../support/tokens.ts';

const TOKEN = 30_000;
const OWN = 20_000;

/** Puts a descriptor of the app's in the place of Quasar's. */
function setDefault(component: string, prop: string, value: unknown) {
  const { props } = installed.quasar[component];
  const stock = props[prop];
  props[prop] = { default: value };
  onCleanUp(() => (props[prop] = stock));
}

/** Takes a scene's first step, and returns what then plays on `selector`. */
async function play(scene: string, selector: string, except: false | string[] = []) {
  setAllTokens(TOKEN);
  const { template, state, steps } = scenes[scene];
  const app = await mount(template, { state, except });
  const played = record();
  await steps[0](app);
  await expect.poll(() => playedOn(played, selector)).not.toEqual([]);
  return playedOn(played, selector);
}

export function testDefaults() {
  test('the table has each default that this Quasar gives a prop', () => {
    const differences = Object.entries(runtimeSettings([]).adapters).flatMap(([name, adapters]) =>
      adapters
        .flatMap(({ prop, stock = {} }) => (prop ? [[prop, stock]] : Object.entries(stock)))
        .filter(([prop, stock]) => (installed.quasar[name].props[prop]?.default ?? stock) !== stock)
        .map(([prop]) => `${name} ${prop}`),
    );
    expect(differences).toEqual([]);
  });

  test.each([
    ['QDialog', 'transitionDuration', 'dialog', '.q-dialog__inner, .q-dialog__backdrop'],
    ['QDialog', 'transitionDuration', 'Dialog plugin', '.q-dialog__inner'],
    ['QMenu', 'transitionDuration', 'menu', '.q-menu'],
    ['QMenu', 'transitionDuration', 'select', '.q-menu'],
    ['QSelect', 'transitionDuration', 'select', '.q-menu'],
    ['QBtnDropdown', 'transitionDuration', 'dropdown button', '.q-menu'],
    ['QTooltip', 'transitionDuration', 'tooltip', '.q-tooltip'],
    ['QTabPanels', 'transitionDuration', 'tab panels', '.q-panel'],
    ['QCarousel', 'transitionDuration', 'carousel', '.q-panel'],
    ['QStepper', 'transitionDuration', 'stepper', '.q-panel'],
    ['QInnerLoading', 'transitionDuration', 'inner loading', '.q-inner-loading'],
    ['QExpansionItem', 'duration', 'expansion item', '.q-expansion-item__content'],
    ['QTree', 'duration', 'tree', '.q-tree__node-collapsible'],
    ['QSlideTransition', 'duration', 'slide transition', 'p'],
    ['QLinearProgress', 'animationSpeed', 'linear progress', '.q-linear-progress__model'],
    ['QCircularProgress', 'animationSpeed', 'circular progress', 'circle'],
  ])("%s's %s times the %s, as it does without the option", async (name, prop, scene, selector) => {
    const times = await withoutAndWith(async (except) => {
      setDefault(name, prop, OWN);
      onCleanUp(() => document.querySelectorAll('[id^=q-portal]').forEach((each) => each.remove()));
      return durationsOn(await play(scene, selector, except), selector);
    });
    expect(times).toEqual([[OWN], [OWN]]);
  });

  test("a default that is written into Quasar's own descriptor, or comes from a function, counts too", async () => {
    const descriptor = installed.quasar.QDialog.props.transitionDuration;
    for (const value of [OWN, () => OWN]) {
      const stock = descriptor.default;
      descriptor.default = value;
      onCleanUp(() => (descriptor.default = stock));
      expect(durationsOn(await play('dialog', '.q-dialog__inner'), '*')).toEqual([OWN]);
      await cleanUp();
    }
  });

  test.each([
    ['QDialog', 'dialog', '.q-dialog__inner'],
    ['QTooltip', 'tooltip', '.q-tooltip'],
    ['QBtnDropdown', 'dropdown button', '.q-menu'],
  ])("%s's default transition plays, in the preset's time", async (name, scene, selector) => {
    setDefault(name, 'transitionShow', 'flip-up');
    expect(durationsOn(await play(scene, selector), selector)).toEqual([TOKEN]);
    expect([...$(selector).classList]).toContain('q-transition--flip-up-enter-active');
  });

  test("a dropdown button, which never takes QMenu's default, stays on the tokens", async () => {
    setDefault('QMenu', 'transitionDuration', OWN);
    expect(durationsOn(await play('dropdown button', '.q-menu'), '*')).toEqual([TOKEN]);
  });
}
