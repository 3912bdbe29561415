import 'quasar-app-extension-animate/css';
import { vAnimateGroup } from 'quasar-app-extension-animate';
import { withDirectives } from 'vue';
import { enter, grid } from '../../job.ts';

// No stagger, since no other contender has one.
enter({ render: (count) => withDirectives(grid(count), [[vAnimateGroup, { stagger: 0 }]]) });
