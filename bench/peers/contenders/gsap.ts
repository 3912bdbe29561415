import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import { DURATION, enter, grid, RISE } from '../../job.ts';

gsap.registerPlugin(ScrollTrigger);
document.body.className = 'hidden-at-first';

enter({
  render: grid,
  mounted() {
    const context = gsap.context(() => {
      ScrollTrigger.batch('.card', {
        once: true,
        onEnter: (batch) =>
          gsap.fromTo(batch, { y: RISE }, { opacity: 1, y: 0, duration: DURATION / 1000 }),
      });
    });
    return () => context.revert();
  },
});
