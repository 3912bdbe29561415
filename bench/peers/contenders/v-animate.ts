import 'quasar-app-extension-animate/css';
import { vAnimate } from 'quasar-app-extension-animate';
import { withDirectives } from 'vue';
import { card, enter, grid } from '../../job.ts';

enter({ render: (count) => grid(count, (index) => withDirectives(card(index), [[vAnimate]])) });
