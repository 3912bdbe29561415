import { awaitAll } from '../../model/problems.ts';
import type { ParsedFile } from '../syntax/index.ts';
import { cssVariables } from './css-variables.ts';
import { dtcg } from './dtcg.ts';
import { figmaVariables } from './figma-variables.ts';
import type { Contents, Layout, LayoutContext } from './layout.ts';
import { resolver } from './resolver.ts';
import { theo } from './theo.ts';
import { tokensStudioFile, tokensStudioFolder } from './tokens-studio.ts';

/** The first that matches reads the file. */
const layouts: Layout[] = [
  cssVariables,
  resolver,
  tokensStudioFolder,
  tokensStudioFile,
  figmaVariables,
  theo,
  dtcg,
];

/** What each given file declares. One that another file names is read only through that one. */
export async function readLayouts(context: LayoutContext): Promise<Map<ParsedFile, Contents>> {
  const { files } = context;
  const contents = new Map<ParsedFile, Contents>();
  for (const namesFiles of [true, undefined]) {
    await awaitAll(files.given, async (file) => {
      const layout = layouts.find((each) => each.matches(file))!;
      if (layout.namesFiles !== namesFiles || (!namesFiles && files.isNamed(file))) return;
      contents.set(file, await layout.read(file, context));
    });
  }
  return contents;
}
