import type { InjectionKey } from 'vue';

/** What Replay does for a story whose motion doesn't play merely because it starts over. */
export type Replay = (startOver: () => Promise<void>) => Promise<void>;

export const replayKey: InjectionKey<Replay> = Symbol('replay');
