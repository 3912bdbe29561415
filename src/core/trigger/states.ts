/** Where a trigger is in its life. */
export type State =
  /** Shown without having played, as after hydration. It may hide only while out of view. */
  | 'painted'
  | 'waiting'
  | 'entering'
  /** Its effect follows the scroll. */
  | 'scrubbing'
  | 'played'
  | 'leaving'
  | 'disabled'
  | 'disabledAfterPlaying';

export type TriggerEvent =
  /** Enough of the element is in view. */
  | 'inView'
  /** The same, with `scrub`. */
  | 'scrub'
  /** It has dropped below its threshold, and has an exit to play. */
  | 'exit'
  | 'outOfView'
  /** `trigger: 'mount'`, or a replay. */
  | 'play'
  /** A server's HTML is playing the effect. */
  | 'hydrate'
  /** The run has ended, however it did. */
  | 'settle'
  /** Focus, print or the motion mode needs it shown now. */
  | 'reveal'
  /** It has `display: contents`, and can never come into view. */
  | 'boxless'
  | 'disable'
  | 'enable';

/** What a move does to the element; see `ACTIONS`. */
export type Action =
  'hide' | 'enter' | 'enterOnView' | 'takeOver' | 'leave' | 'complete' | 'skip' | 'show' | 'finish';

type Moves = Partial<Record<TriggerEvent, [next: State, action?: Action]>>;

const play: Moves = { play: ['entering', 'enter'] };
const beforePlaying: Moves = {
  ...play,
  reveal: ['played', 'skip'],
  boxless: ['played', 'complete'],
  disable: ['disabled', 'show'],
};
const afterPlaying: Moves = { ...play, disable: ['disabledAfterPlaying', 'finish'] };

/** Every legal move. An event that a state doesn't list is ignored. */
export const TRANSITIONS: Record<State, Moves> = {
  painted: {
    ...beforePlaying,
    inView: ['played', 'skip'],
    outOfView: ['waiting', 'hide'],
    hydrate: ['entering', 'takeOver'],
  },
  waiting: {
    ...beforePlaying,
    inView: ['entering', 'enterOnView'],
    scrub: ['scrubbing', 'enterOnView'],
  },
  entering: { ...afterPlaying, settle: ['played'] },
  scrubbing: { ...afterPlaying, outOfView: ['waiting', 'hide'] },
  played: { ...afterPlaying, outOfView: ['waiting', 'hide'], exit: ['leaving', 'leave'] },
  leaving: { ...beforePlaying, settle: ['waiting'] },
  disabled: { enable: ['painted'] },
  disabledAfterPlaying: { enable: ['played'] },
};
