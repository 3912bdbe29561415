import { gsap } from 'gsap';
import { SplitText } from 'gsap/SplitText';
import { enterText } from '../../text-job.ts';

gsap.registerPlugin(SplitText);

enterText({ mounted: () => void SplitText.create('p', { type: 'words' }) });
