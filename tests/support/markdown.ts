/** The code in each fenced block of a language, with the name and line of its page. */
export function snippetsIn(pages: Record<string, string>, language: string) {
  const fence = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm');
  return Object.entries(pages).flatMap(([path, text]) =>
    [...text.matchAll(fence)].map(({ 1: code, index }) => ({
      place: `${path.split('/').at(-1)}:${text.slice(0, index).split('\n').length}`,
      code,
    })),
  );
}
