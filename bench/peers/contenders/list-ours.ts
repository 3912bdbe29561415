import 'quasar-app-extension-animate/css';
import { vAnimateList } from 'quasar-app-extension-animate';
import { enterList, LIST_DURATION } from '../../list-job.ts';

enterList([[vAnimateList, { duration: LIST_DURATION }]]);
