import { Project } from '../host/project.ts';
import { bootModule } from '../quasar-motion/index.ts';
import { createPlugin } from '../vite/plugin.ts';
import type { IndexApi } from './api.ts';
import { addEntries, writeEntry } from './entries.ts';
import { inlineBootFiles } from './inline-boot-files.ts';
import { label, readOptions } from './options.ts';
import { studioAddress } from './studio-address.ts';
import { assertSupported } from './supported-hosts.ts';
import { findLateSetting, findVariablesFile, TOKEN_LINE } from './variables-file.ts';
import { extendWebpackCli } from './webpack-cli.ts';

/** Runs on every `quasar dev`, `quasar build` and `quasar prepare`. */
export default function extension(api: IndexApi): void {
  assertSupported(api);
  const options = readOptions(api.prompts);
  const variablesFile = findVariablesFile(api.appDir);

  const lateSetting = variablesFile && findLateSetting(variablesFile);
  if (lateSetting) {
    console.warn(
      `[animate] ${lateSetting} has no effect below the @forward line. Write: ${TOKEN_LINE} with (${lateSetting}: (…));`,
    );
  }

  const project = new Project(options, {
    root: api.appDir,
    dts: '.quasar/motion-tokens.d.ts',
    label,
    logger: console,
  });

  api.extendQuasarConf(async (config) => {
    addEntries(config, api.appDir, options);
    if (project.quasar) {
      const path = writeEntry(api.appDir, 'quasar-motion.js', bootModule(project.quasar, 'app'));
      config.boot.unshift({ path, server: false });
    }
    await project.declareNames();
  });

  if (api.hasWebpack) {
    extendWebpackCli(api, project);
  } else {
    api.extendViteConf((config) => {
      const optionsApiAdvice = 'Set build.vueOptionsAPI to true in quasar.config';
      (config.plugins ??= []).push(
        createPlugin({ options, getProject: () => project, optionsApiAdvice, bootsQuasar: true }),
        inlineBootFiles(),
      );
    });
  }

  api.afterDev((_api, { quasarConf }) => {
    // A browser extension's pages have no address that the Studio could frame.
    if (!project.studio || api.ctx.mode.bex) return;
    console.log(` » Preset Studio.......... ${studioAddress(quasarConf.devServer)}`);
  });
}
