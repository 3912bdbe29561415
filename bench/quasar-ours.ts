import 'quasar-app-extension-animate/css';
import { enterPopups } from './quasar-job.ts';

enterPopups();
