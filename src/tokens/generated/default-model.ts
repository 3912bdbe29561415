// Generated from src/tokens/motion.tokens.json by `npm run generate`. Do not edit.

import type { MotionModel } from '../model/model.ts';

/** The built-in tokens, presets, effects and schemes. Clone it before changing it. */
export const defaultModel: MotionModel = {
  tokens: {
    duration: {
      'traverse-small-area': {
        value: 100,
        description: 'A small control changes state: a switch, a checkbox, a slider.',
      },
      'traverse-medium-area-open': {
        value: 250,
        description: 'A menu, a notification or an expansion item opens.',
      },
      'traverse-medium-area-close': {
        value: 200,
        description: 'A menu, a notification or an expansion item closes.',
      },
      'traverse-large-area-open': {
        value: 300,
        description: 'A dialog, a sheet, a drawer or a page opens.',
      },
      'traverse-large-area-close': {
        value: 250,
        description: 'A dialog, a sheet, a drawer or a page closes.',
      },
      'simple-fade-in': {
        value: 150,
        description: 'Something appears in place, by opacity alone.',
      },
      'simple-fade-out': {
        value: 75,
        description: 'Something disappears in place, by opacity alone.',
      },
      'fade-through-in': {
        value: 210,
        description: 'A page or a panel appears, once the last one has gone.',
      },
      'fade-through-out': { value: 90, description: 'A page or a panel makes way for the next.' },
      'shape-change': {
        value: 200,
        description: 'An element changes its size or outline, or a ripple spreads.',
      },
      'color-change': { value: 100, description: 'A colour answers a hover, a press or focus.' },
      'icon-animation': { value: 500, description: 'A detailed icon turns into another.' },
      '400ms': { value: 400, description: 'Body text and list rows come into view.' },
      '600ms': { value: 600, description: 'Headings and pictures come into view.' },
      '800ms': { value: 800, description: 'A hero, or another large block, comes into view.' },
      '1s': { value: 1000, description: 'One long, deliberate reveal.' },
      faster: { value: 300, description: 'The briskest speed for an effect from the catalogue.' },
      fast: { value: 500, description: 'Cards, and effects that ask for a moment of attention.' },
      normal: { value: 1000, description: "The natural speed of Quasar's effects." },
      slow: { value: 2000, description: 'An effect that is meant to be watched.' },
      slower: { value: 3000, description: 'Ambient motion that nobody waits for.' },
    },
    easing: {
      standard: {
        value: [0.4, 0, 0.2, 1],
        description: 'Something moves from one place on screen to another.',
      },
      decelerate: {
        value: [0, 0, 0.2, 1],
        description: 'Something enters at speed and comes to rest.',
      },
      accelerate: { value: [0.4, 0, 1, 1], description: 'Something leaves, gathering speed.' },
      emphasized: {
        value: [0.2, 0, 0, 1],
        description: 'A move on screen that should be noticed.',
      },
      'emphasized-decelerate': {
        value: [0.05, 0.7, 0.1, 1],
        description: 'An entrance that arrives quickly and lands softly.',
      },
      'emphasized-accelerate': {
        value: [0.3, 0, 0.8, 0.15],
        description: 'An exit that lingers, then goes at once.',
      },
      overshoot: {
        value: [0.8, -0.6, 0.2, 1.5],
        description: 'A playful move that winds up and passes its target.',
      },
      'spring-gentle': {
        value: { dampingRatio: 0.8, stiffness: 200 },
        description: 'A soft spring for large surfaces.',
      },
      'spring-snappy': {
        value: { dampingRatio: 0.8, stiffness: 380 },
        description: 'A quick spring for cards and controls.',
      },
      'spring-bouncy': {
        value: { dampingRatio: 0.6, stiffness: 800 },
        description: 'A lively spring for badges and other small things.',
      },
    },
    distance: {
      small: { value: { value: 8, unit: 'px' }, description: 'A nudge, for text and list rows.' },
      medium: {
        value: { value: 24, unit: 'px' },
        description: 'A clear step, for headings and cards.',
      },
      large: {
        value: { value: 64, unit: 'px' },
        description: 'A long way, for one prominent element.',
      },
    },
    stagger: {
      tight: { value: 40, description: 'Many items that should read as one wave.' },
      normal: { value: 100, description: 'A few items that should each be noticed.' },
      slow: { value: 250, description: 'Steps that should be read one by one.' },
    },
  },
  presets: {
    default: {
      options: { effect: 'glideInUp', stagger: 'tight' },
      description: 'A short rise that suits most things.',
    },
    heading: {
      options: {
        effect: 'glideInUp',
        duration: '600ms',
        easing: 'emphasized-decelerate',
        distance: 'medium',
      },
      description: 'A section title rises and lands softly.',
    },
    text: {
      options: { effect: 'glideInUp', duration: '400ms', easing: 'decelerate', distance: 'small' },
      description: 'A paragraph barely moves, so that it can be read at once.',
    },
    card: {
      options: {
        effect: 'glideInUp',
        exit: 'glideOutDown',
        duration: 'fast',
        easing: 'emphasized-decelerate',
        distance: 'medium',
        stagger: 'tight',
        from: 'diagonal',
      },
      description: 'Cards rise in a diagonal wave across their grid.',
    },
    list: {
      options: {
        effect: 'glideInStart',
        exit: 'glideOutStart',
        duration: '400ms',
        easing: 'decelerate',
        distance: 'small',
        stagger: 'tight',
        from: 'first',
      },
      description: 'Rows slip in from the side where reading starts.',
    },
    media: {
      options: {
        effect: 'scaleIn',
        exit: 'scaleOut',
        duration: '600ms',
        easing: 'emphasized-decelerate',
        threshold: 'quarter',
      },
      description: 'A picture grows into place once a quarter of it shows.',
    },
    hero: {
      options: {
        effect: 'glideInUp',
        duration: '800ms',
        easing: 'emphasized-decelerate',
        distance: 'medium',
        stagger: 'normal',
      },
      description: 'The opening lines of a page rise one after another.',
    },
    dialog: {
      options: {
        effect: 'scaleIn',
        exit: 'scaleOut',
        duration: 'traverse-large-area-open',
        easing: 'emphasized-decelerate',
        exitDuration: 'traverse-large-area-close',
        exitEasing: 'standard',
      },
      description: 'A dialog grows into place over the page, and shrinks away.',
    },
    sheet: {
      options: {
        effect: 'glideInUp',
        exit: 'glideOutDown',
        duration: 'traverse-large-area-open',
        easing: 'emphasized-decelerate',
        exitDuration: 'traverse-large-area-close',
        exitEasing: 'standard',
        distance: '100%',
      },
      description: 'A sheet slides in from the edge of the screen, and back out.',
    },
    menu: {
      options: {
        effect: 'glideInDown',
        exit: 'glideOutUp',
        duration: 'traverse-medium-area-open',
        easing: 'decelerate',
        exitDuration: 'traverse-medium-area-close',
        exitEasing: 'standard',
        distance: 'small',
      },
      description: 'A menu drops a little from its button, and draws back into it.',
    },
    tooltip: {
      options: {
        effect: 'glideInDown',
        exit: 'glideOutUp',
        duration: 'simple-fade-in',
        easing: 'decelerate',
        exitDuration: 'simple-fade-out',
        exitEasing: 'accelerate',
        distance: 'small',
      },
      description: 'A tooltip slips out from its anchor, and is gone before it is in the way.',
    },
    notification: {
      options: {
        effect: 'glideInUp',
        exit: 'glideOutDown',
        duration: 'traverse-medium-area-open',
        easing: 'emphasized-decelerate',
        exitDuration: 'traverse-medium-area-close',
        exitEasing: 'standard',
        distance: 'medium',
      },
      description: 'A notification steps in from the edge of the screen, and draws back.',
    },
    shared: {
      options: { effect: 'fadeIn', duration: 'traverse-large-area-open', easing: 'standard' },
      description: 'A shared element travels from where it was to where its partner is.',
    },
    page: {
      options: {
        effect: 'glideInUp',
        exit: 'glideOutUp',
        duration: 'traverse-large-area-open',
        easing: 'standard',
        exitDuration: 'traverse-large-area-close',
        exitEasing: 'accelerate',
        distance: 'small',
      },
      description: 'The next page rises a little as it appears, and lifts away as it leaves.',
    },
    'fade-through': {
      options: {
        effect: 'fadeThroughIn',
        exit: 'fadeThroughOut',
        duration: 'fade-through-in',
        easing: 'decelerate',
        exitDuration: 'fade-through-out',
        exitEasing: 'accelerate',
      },
      description:
        'For pages that are unrelated: one fades away, and then the next grows into place.',
    },
    'shared-axis-x': {
      options: {
        effect: 'glideInEnd',
        exit: 'glideOutStart',
        duration: 'fade-through-in',
        easing: 'decelerate',
        exitDuration: 'fade-through-out',
        exitEasing: 'accelerate',
        distance: 30,
      },
      description:
        'For pages side by side, such as tabs: both slide the same way, along the line of reading.',
    },
    'shared-axis-y': {
      options: {
        effect: 'glideInUp',
        exit: 'glideOutUp',
        duration: 'fade-through-in',
        easing: 'decelerate',
        exitDuration: 'fade-through-out',
        exitEasing: 'accelerate',
        distance: 30,
      },
      description: 'For pages above one another, such as the steps of a form: both slide upward.',
    },
    'shared-axis-z': {
      options: {
        effect: 'depthIn',
        exit: 'depthOut',
        duration: 'fade-through-in',
        easing: 'decelerate',
        exitDuration: 'fade-through-out',
        exitEasing: 'accelerate',
      },
      description: 'For a page and its detail: both zoom towards the viewer.',
    },
  },
  effects: {
    glideUp: {
      $description: 'Rises into place, and leaves upward.',
      y: 'medium',
      out: { y: '-medium' },
    },
    glideDown: {
      $description: 'Drops into place, and leaves downward.',
      y: '-medium',
      out: { y: 'medium' },
    },
    glideStart: {
      $description: 'Comes from, and goes to, the side where reading starts.',
      x: '-medium',
    },
    glideEnd: {
      $description: 'Comes from, and goes to, the side where reading ends.',
      x: 'medium',
    },
    scale: { $description: 'Grows a little into place, and shrinks away.', scale: 0.92 },
    fadeThrough: {
      $description: 'Grows a little into place, and fades where it stands.',
      scale: 0.92,
      out: { scale: 1 },
    },
    depth: {
      $description: 'Comes forward from behind, and leaves past the viewer.',
      scale: 0.8,
      out: { scale: 1.1 },
    },
    blur: { $description: 'Comes into focus, and goes out of it.', blur: 12 },
    bump: { $description: 'Pops up from half its size.', scale: 0.5 },
    landing: { $description: 'Settles onto the page from above it.', scale: 1.2 },
    collapse: {
      $description: 'Opens to its natural height and closes again, while what follows makes way.',
      collapse: 'height',
    },
  },
  schemes: {
    productive: {
      $description:
        'Brisk and plain, for work: short times, little travel, and nothing that springs.',
      duration: {
        'traverse-small-area': 70,
        'traverse-medium-area-open': 150,
        'traverse-medium-area-close': 110,
        'traverse-large-area-open': 200,
        'traverse-large-area-close': 150,
        'simple-fade-in': 110,
        'fade-through-in': 140,
        'fade-through-out': 60,
        'shape-change': 150,
        'color-change': 70,
        'icon-animation': 240,
        '400ms': 200,
        '600ms': 240,
        '800ms': 320,
        '1s': 400,
        faster: 150,
        fast: 240,
        normal: 500,
      },
      easing: {
        standard: [0.2, 0, 0.38, 0.9],
        decelerate: [0, 0, 0.38, 0.9],
        accelerate: [0.2, 0, 1, 0.9],
        emphasized: [0.2, 0, 0.38, 0.9],
        'emphasized-decelerate': [0, 0, 0.38, 0.9],
        'emphasized-accelerate': [0.2, 0, 1, 0.9],
        overshoot: 'decelerate',
        'spring-gentle': 'decelerate',
        'spring-snappy': 'decelerate',
        'spring-bouncy': 'decelerate',
      },
      distance: { small: 4, medium: 8, large: 24 },
      stagger: { tight: 20, normal: 40, slow: 100 },
    },
    expressive: {
      $description:
        'Generous and springy: things come from further away, pass their place and settle.',
      duration: {
        'traverse-small-area': 150,
        'traverse-medium-area-open': 350,
        'traverse-large-area-open': 500,
        'fade-through-in': 350,
        'fade-through-out': 150,
        'shape-change': 350,
        '400ms': 550,
        '600ms': 750,
        '800ms': 950,
        faster: 400,
        fast: 700,
      },
      easing: {
        standard: 'emphasized',
        decelerate: 'emphasized-decelerate',
        emphasized: 'spring-snappy',
        'emphasized-decelerate': 'spring-gentle',
        overshoot: 'spring-bouncy',
        'spring-snappy': 'spring-bouncy',
      },
      distance: { small: 20, medium: 64, large: 128 },
      stagger: { tight: 60, normal: 140, slow: 300 },
    },
  },
  description: 'The default motion tokens and presets.',
  groups: {
    duration: { description: 'How long one run takes.' },
    easing: { description: 'How speed changes during a run.' },
    distance: { description: 'How far a glide travels.' },
    stagger: { description: 'The time between one member of a group and the next.' },
  },
};
