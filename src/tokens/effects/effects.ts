/** An entrance hides its element until it plays, an exit ends hidden, and attention does neither. */
export type EffectKind = 'entrance' | 'exit' | 'attention';
/** `own` effects are in `./css`, and Quasar's in `./css/catalog`. */
export type EffectSource = 'own' | 'quasar';

const names = {
  own: {
    entrance: [
      'glideInUp',
      'glideInDown',
      'glideInStart',
      'glideInEnd',
      'scaleIn',
      'blurIn',
      'wipeIn',
      'bumpIn',
      'landing',
    ],
    exit: [
      'glideOutUp',
      'glideOutDown',
      'glideOutStart',
      'glideOutEnd',
      'scaleOut',
      'blurOut',
      'wipeOut',
    ],
    attention: ['beat'],
  },
  quasar: {
    entrance: [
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
    ],
    exit: [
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
    ],
    attention: [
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
  },
} as const;

/** The name of a built-in effect, which is also its class. */
export type EffectName = (typeof names)[EffectSource][EffectKind][number];

export interface EffectInfo {
  name: EffectName;
  kind: EffectKind;
  source: EffectSource;
}

const sources: EffectSource[] = ['own', 'quasar'];
const kinds: EffectKind[] = ['entrance', 'exit', 'attention'];

/** Every built-in effect. */
export const effects: readonly EffectInfo[] = sources.flatMap((source) =>
  kinds.flatMap((kind) => names[source][kind].map((name) => ({ name, kind, source }))),
);
