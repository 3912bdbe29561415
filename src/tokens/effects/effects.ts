import { describeEffect, exitOf, type EffectKind } from './describe-effect.ts';

export type { EffectKind };
/** `own` effects are in `./css`, and Quasar's in `./css/catalog`. */
export type EffectSource = 'own' | 'quasar';

const names = {
  own: [
    'glideInUp',
    'glideInDown',
    'glideInStart',
    'glideInEnd',
    'scaleIn',
    'fadeThroughIn',
    'depthIn',
    'blurIn',
    'wipeIn',
    'collapseIn',
    'bumpIn',
    'landing',
    'glideOutUp',
    'glideOutDown',
    'glideOutStart',
    'glideOutEnd',
    'scaleOut',
    'fadeThroughOut',
    'depthOut',
    'blurOut',
    'wipeOut',
    'collapseOut',
    'beat',
  ],
  quasar: [
    'backInDown',
    'backInLeft',
    'backInRight',
    'backInUp',
    'bounceIn',
    'bounceInDown',
    'bounceInLeft',
    'bounceInRight',
    'bounceInUp',
    'fadeIn',
    'fadeInBottomLeft',
    'fadeInBottomRight',
    'fadeInDown',
    'fadeInDownBig',
    'fadeInLeft',
    'fadeInLeftBig',
    'fadeInRight',
    'fadeInRightBig',
    'fadeInTopLeft',
    'fadeInTopRight',
    'fadeInUp',
    'fadeInUpBig',
    'flipInX',
    'flipInY',
    'jackInTheBox',
    'lightSpeedInLeft',
    'lightSpeedInRight',
    'rollIn',
    'rotateIn',
    'rotateInDownLeft',
    'rotateInDownRight',
    'rotateInUpLeft',
    'rotateInUpRight',
    'slideInDown',
    'slideInLeft',
    'slideInRight',
    'slideInUp',
    'zoomIn',
    'zoomInDown',
    'zoomInLeft',
    'zoomInRight',
    'zoomInUp',
    'backOutDown',
    'backOutLeft',
    'backOutRight',
    'backOutUp',
    'bounceOut',
    'bounceOutDown',
    'bounceOutLeft',
    'bounceOutRight',
    'bounceOutUp',
    'fadeOut',
    'fadeOutBottomLeft',
    'fadeOutBottomRight',
    'fadeOutDown',
    'fadeOutDownBig',
    'fadeOutLeft',
    'fadeOutLeftBig',
    'fadeOutRight',
    'fadeOutRightBig',
    'fadeOutTopLeft',
    'fadeOutTopRight',
    'fadeOutUp',
    'fadeOutUpBig',
    'flipOutX',
    'flipOutY',
    'hinge',
    'lightSpeedOutLeft',
    'lightSpeedOutRight',
    'rollOut',
    'rotateOut',
    'rotateOutDownLeft',
    'rotateOutDownRight',
    'rotateOutUpLeft',
    'rotateOutUpRight',
    'slideOutDown',
    'slideOutLeft',
    'slideOutRight',
    'slideOutUp',
    'zoomOut',
    'zoomOutDown',
    'zoomOutLeft',
    'zoomOutRight',
    'zoomOutUp',
    'bounce',
    'flash',
    'flip',
    'headShake',
    'heartBeat',
    'jello',
    'pulse',
    'rubberBand',
    'shake',
    'shakeX',
    'shakeY',
    'swing',
    'tada',
    'wobble',
  ],
} as const;

/** The name of a built-in effect, which is also its class. */
export type EffectName = (typeof names)[EffectSource][number];

export interface EffectInfo {
  name: EffectName;
  kind: EffectKind;
  source: EffectSource;
}

const sources: EffectSource[] = ['own', 'quasar'];

/** Every built-in effect. */
export const effects: readonly EffectInfo[] = /* @__PURE__ */ sources.flatMap((source) =>
  names[source].map((name) => ({ name, kind: describeEffect(name).kind!, source })),
);

/** Whether this is one of Quasar's effects, whose CSS is in the catalogue. */
export function isInCatalog(name: string): boolean {
  return (names.quasar as readonly string[]).includes(name);
}

/** The built-in effects that may play where this one is named: itself, its opposite and their exits. */
export function relatedEffects(name: string): EffectName[] {
  const { opposite = name } = describeEffect(name);
  const related = [name, opposite].flatMap((each) => [each, exitOf(each)]);
  return effects.map((each) => each.name).filter((each) => related.includes(each));
}
