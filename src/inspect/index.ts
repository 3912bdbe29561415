// What played on a page, and what drives it. For the Studio and the addon: no entry of an app has it.

export { describeDriver, describeSource, isCounted, shareOnTokens } from './describe.ts';
export { inspect, type Inspector } from './inspect.ts';
export type { Driver, InspectorOptions, Motion, Play, Source, TokenId } from './types.ts';
