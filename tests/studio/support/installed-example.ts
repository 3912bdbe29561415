import installExample from '../../package/support/global-setup.ts';

/** Borrows the example app that the package tests have installed in this run, or installs one. */
export default async function setup(project) {
  const lender = project.vitest.projects.find(({ name }) => name === 'package');
  const folders = lender?.getProvidedContext().folders;
  if (!folders) return installExample(project);
  project.provide('folders', folders);
}
