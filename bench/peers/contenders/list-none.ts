import { enterList } from '../../list-job.ts';

enterList([]);
