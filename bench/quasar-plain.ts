import { enterPopups } from './quasar-job.ts';

enterPopups();
