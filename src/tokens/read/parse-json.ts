export { parseJsonObject as parseJson } from './syntax/json.ts';
