import { vAutoAnimate } from '@formkit/auto-animate';
import { enterList, LIST_DURATION } from '../../list-job.ts';

enterList([[vAutoAnimate, { duration: LIST_DURATION }]]);
