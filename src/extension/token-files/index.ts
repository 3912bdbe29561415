export { isTokenFile, STUDIO_FILE_NAME } from './discover.ts';
export {
  loadProjectTokens,
  type ProjectTokens,
  type ProjectTokensOptions,
} from './load-project-tokens.ts';
