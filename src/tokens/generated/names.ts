// Generated from src/tokens/motion.tokens.json by `npm run generate`. Do not edit.

export type { EffectName } from '../effects/effects.ts';

export type DurationToken =
  | 'traverse-small-area'
  | 'traverse-medium-area-open'
  | 'traverse-medium-area-close'
  | 'traverse-large-area-open'
  | 'traverse-large-area-close'
  | 'simple-fade-in'
  | 'simple-fade-out'
  | 'fade-through-in'
  | 'fade-through-out'
  | 'shape-change'
  | 'color-change'
  | 'icon-animation'
  | '400ms'
  | '600ms'
  | '800ms'
  | '1s'
  | 'faster'
  | 'fast'
  | 'normal'
  | 'slow'
  | 'slower';

export type EasingToken =
  | 'standard'
  | 'decelerate'
  | 'accelerate'
  | 'emphasized'
  | 'emphasized-decelerate'
  | 'emphasized-accelerate'
  | 'overshoot'
  | 'spring-gentle'
  | 'spring-snappy'
  | 'spring-bouncy';

export type DistanceToken = 'small' | 'medium' | 'large';

export type StaggerToken = 'tight' | 'normal' | 'slow';

export type PresetName =
  | 'default'
  | 'heading'
  | 'text'
  | 'card'
  | 'list'
  | 'media'
  | 'hero'
  | 'dialog'
  | 'sheet'
  | 'menu'
  | 'tooltip'
  | 'notification'
  | 'shared'
  | 'page'
  | 'fade-through'
  | 'shared-axis-x'
  | 'shared-axis-y'
  | 'shared-axis-z';
