/** The commands by which a test reads Chromium's trace. */
export const traceCommands = {
  startTrace: ({ page, context }, category) =>
    context.browser().startTracing(page, { categories: [category] }),
  stopTrace: async ({ context }) => JSON.parse(await context.browser().stopTracing()).traceEvents,
};
