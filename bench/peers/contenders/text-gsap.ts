import { gsap } from 'gsap';
import { SplitText } from 'gsap/SplitText';
import { DURATION, RISE } from '../../job.ts';
import { enterText, SPREAD } from '../../text-job.ts';

gsap.registerPlugin(SplitText);

enterText({
  mounted(isInView) {
    gsap.from(SplitText.create('p', { type: 'words' }).words, {
      y: RISE,
      opacity: 0,
      duration: DURATION / 1000,
      stagger: { amount: SPREAD / 1000 },
      paused: !isInView,
    });
  },
});
