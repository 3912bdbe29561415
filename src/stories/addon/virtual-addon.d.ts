// Served by src/extension/storybook/project-plugin.ts.
declare module 'virtual:animate-storybook' {
  /** The project's tokens and presets, over the defaults. */
  export const model: import('../../tokens/model/model.ts').MotionModel;
  /** What the title of each of the addon's stories starts with, such as `Motion/`. */
  export const titlePrefix: string;
  /** The project's option `quasar`. */
  export const quasarOption: boolean | { except?: string[] };
  /** The names of the effects that have a story. */
  export const effectStories: string[];
}

/** It also loads the package's styles. */
declare module 'virtual:animate-storybook/setup' {
  export const pluginOptions: import('../../plugin.ts').AnimatePluginOptions;
  /** The project's folder, with a slash at its end. It is empty in a build. */
  export const root: string;
}
