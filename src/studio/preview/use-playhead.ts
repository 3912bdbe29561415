import { onUnmounted, reactive, type Ref } from 'vue';

/** How long a loop rests on its last frame, in ms. */
const LOOP_REST = 700;
/** How long edits must stop before the result plays, in ms, so that a drag doesn't flicker. */
const EDIT_REST = 250;

export interface Playhead {
  /** In ms. It is `Infinity` at the end, however the length then changes. */
  time: number;
  isPlaying: boolean;
  loops: boolean;
  speed: number;
  replay(): void;
  toggle(): void;
  seek(time: number): void;
  /** Shows the end and replays soon. A frame that was paused on stays, to be tuned. */
  followEdit(): void;
}

/** One clock for every scene in the preview. */
export function usePlayhead(length: Readonly<Ref<number>>): Playhead {
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    playhead.isPlaying = false;
  }

  function advance(before?: number): void {
    frame = requestAnimationFrame((now) => {
      playhead.time += (now - (before ?? now)) * playhead.speed;
      if (playhead.time < length.value) return advance(now);
      playhead.time = Infinity;
      playhead.isPlaying = playhead.loops;
      if (playhead.loops) timer = setTimeout(repeat, LOOP_REST);
    });
  }

  function playFrom(time: number): void {
    stop();
    playhead.time = time;
    playhead.isPlaying = true;
    advance();
  }

  function repeat(): void {
    if (playhead.loops) playFrom(0);
    else stop();
  }

  const playhead: Playhead = reactive({
    time: 0,
    isPlaying: false,
    loops: false,
    speed: 1,
    replay: () => playFrom(0),
    toggle() {
      if (playhead.isPlaying) stop();
      else playFrom(playhead.time < length.value ? playhead.time : 0);
    },
    seek(time: number) {
      stop();
      playhead.time = time < length.value ? time : Infinity;
    },
    followEdit() {
      if (!playhead.isPlaying && playhead.time !== Infinity) return;
      playhead.seek(Infinity);
      timer = setTimeout(playhead.replay, EDIT_REST);
    },
  });

  onUnmounted(stop);
  return playhead;
}
