// Generated from src/tokens/motion.tokens.json by `npm run generate`. Do not edit.

export const presets = {
  default: { effect: 'glideInUp', stagger: 'tight' },
  heading: {
    effect: 'glideInUp',
    duration: '600ms',
    easing: 'emphasized-decelerate',
    distance: 'medium',
  },
  text: { effect: 'glideInUp', duration: '400ms', easing: 'decelerate', distance: 'small' },
  card: {
    effect: 'glideInUp',
    exit: 'glideOutDown',
    duration: 'fast',
    easing: 'emphasized-decelerate',
    distance: 'medium',
    stagger: 'tight',
    from: 'diagonal',
  },
  list: {
    effect: 'glideInStart',
    exit: 'glideOutStart',
    duration: '400ms',
    easing: 'decelerate',
    distance: 'small',
    stagger: 'tight',
    from: 'first',
  },
  media: {
    effect: 'scaleIn',
    exit: 'scaleOut',
    duration: '600ms',
    easing: 'emphasized-decelerate',
    threshold: 'quarter',
  },
  hero: {
    effect: 'glideInUp',
    duration: '800ms',
    easing: 'emphasized-decelerate',
    distance: 'medium',
    stagger: 'normal',
  },
  dialog: {
    effect: 'scaleIn',
    exit: 'scaleOut',
    duration: 'traverse-large-area-open',
    easing: 'emphasized-decelerate',
  },
  menu: {
    effect: 'glideInDown',
    exit: 'glideOutUp',
    duration: 'traverse-medium-area-open',
    easing: 'decelerate',
    distance: 'small',
  },
  page: {
    effect: 'glideInUp',
    exit: 'glideOutUp',
    duration: 'traverse-large-area-open',
    easing: 'standard',
    distance: 'small',
  },
} as const;
