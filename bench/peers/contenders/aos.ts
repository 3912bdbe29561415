import 'aos/dist/aos.css';
import AOS from 'aos';
import { card, DURATION, enter, grid } from '../../job.ts';

enter({
  render: (count) => grid(count, (index) => card(index, { 'data-aos': 'fade-up' })),
  mounted() {
    AOS.init({ once: true, offset: 0, duration: DURATION, easing: 'ease-out' });
  },
});
