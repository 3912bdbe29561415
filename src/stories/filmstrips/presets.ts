import { filmstripMeta } from './filmstrip-meta.ts';

export { presetStory as storyOf } from '../effects/preset-story.ts';

export default filmstripMeta({ columns: 2, rows: 2 });
