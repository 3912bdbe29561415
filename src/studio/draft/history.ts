import { computed, shallowRef, type ComputedRef } from 'vue';

const MOST_STEPS = 500;

export interface History<State> {
  present: ComputedRef<State>;
  canUndo: ComputedRef<boolean>;
  canRedo: ComputedRef<boolean>;
  /** Adds a step. States in a row from the same `gesture`, such as a drag, make one step. */
  record(state: State, gesture?: string): void;
  endGesture(): void;
  /** Changes every step, past and future. */
  map(change: (state: State) => State): void;
  undo(): void;
  redo(): void;
}

export function createHistory<State>(initial: State): History<State> {
  const states = shallowRef([initial]);
  const position = shallowRef(0);
  let openGesture: string | undefined;

  function move(by: number): void {
    openGesture = undefined;
    position.value = Math.min(Math.max(position.value + by, 0), states.value.length - 1);
  }

  return {
    present: computed(() => states.value[position.value] as State),
    canUndo: computed(() => position.value > 0),
    canRedo: computed(() => position.value < states.value.length - 1),
    record(state, gesture) {
      const continues = gesture !== undefined && gesture === openGesture;
      const past = states.value.slice(0, position.value + (continues ? 0 : 1));
      states.value = [...past.slice(-MOST_STEPS), state];
      position.value = states.value.length - 1;
      openGesture = gesture;
    },
    endGesture: () => (openGesture = undefined),
    map: (change) => (states.value = states.value.map(change)),
    undo: () => move(-1),
    redo: () => move(1),
  };
}
