import 'quasar-app-extension-animate/css';
import { AnimateText } from 'quasar-app-extension-animate';
import { h } from 'vue';
import { DURATION, RISE } from '../../job.ts';
import { enterText, SPREAD } from '../../text-job.ts';

enterText({
  render: (text) =>
    h(AnimateText, { text, tag: 'p', duration: DURATION, distance: RISE, maxDelay: SPREAD }),
});
