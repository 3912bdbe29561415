import {
  BaseTransition,
  getCurrentInstance,
  toRaw,
  type ComponentInternalInstance,
  type ComponentOptions,
} from 'vue';

type Instance = ComponentInternalInstance;

const PANEL_HOLDERS = ['QTabPanels', 'QCarousel', 'QStepper'];

let isAdapted = false;
const reversed = /* @__PURE__ */ new WeakSet<Instance>();

/** The component whose panels a `<Transition>` changes, if it does. */
function holderOf(baseTransition: Instance): Instance | undefined {
  let owner = baseTransition.parent?.parent;
  // In later versions of Quasar, each step has a Transition of its own.
  if (owner?.type.name === 'QStep') {
    while (owner && owner.type.name !== 'QStepper') owner = owner.parent;
  }
  return owner && PANEL_HOLDERS.includes(owner.type.name ?? '') ? owner : undefined;
}

/**
 * Quasar reads `transitionPrev` only on the way back, and makes the Transition's name by putting
 * `q-transition--` before it. Vue splits that name at spaces, so a panel gets `motion-back` as well.
 */
function reverseOnWayBack({ props }: Instance): void {
  let name = toRaw(props).transitionPrev;
  Object.defineProperty(toRaw(props), 'transitionPrev', {
    get: () =>
      name === props.transitionNext && `${name}`.startsWith('motion-')
        ? `back motion-back q-transition--${name}`
        : name,
    set: (value) => (name = value),
  });
}

/**
 * Has Quasar's panels play a preset backwards on the way back, where `transition-prev` and
 * `transition-next` name the same one. CSS can't: both ways have the same classes and order.
 */
export function adaptPanels(): void {
  const transition = BaseTransition as unknown as ComponentOptions;
  const { setup } = transition;
  if (isAdapted || !setup) return;
  isAdapted = true;
  transition.setup = (props, context) => {
    const holder = holderOf(getCurrentInstance()!);
    if (holder && !reversed.has(holder)) {
      reversed.add(holder);
      reverseOnWayBack(holder);
    }
    return setup(props, context);
  };
}
