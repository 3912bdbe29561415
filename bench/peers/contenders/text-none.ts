import { enterText } from '../../text-job.ts';

enterText({});
