import { filmstripMeta } from './filmstrip-meta.ts';

export { effectStory as storyOf } from '../effects/effect-story.ts';

export default filmstripMeta({ columns: 1, rows: 1 });
