import { enter, grid } from '../../job.ts';

enter({ render: grid });
