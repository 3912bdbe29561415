import { packOnce } from '../../package/support/pack.ts';

export default async function setup({ provide }) {
  provide('folders', await packOnce());
}
