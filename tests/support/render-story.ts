/** Runs in the preview: renders a story, and tells what its play test and axe found. */
export function renderStory({ storyId, runsAxe }) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  const failures: string[] = [];
  const onError = (error) => failures.push(`Play: ${error.message}`);

  const onThrow = (error) => failures.push(`Story: ${error.message}`);

  return new Promise<string[]>((resolve) => {
    function onFinished({ storyId: finished, status, reporters }) {
      if (finished !== storyId) return;
      channel.off('storyFinished', onFinished);
      channel.off('playFunctionThrewException', onError);
      channel.off('storyThrewException', onThrow);

      const axe = reporters.find(({ type }) => type === 'a11y')?.result;
      for (const { id, nodes } of axe?.violations ?? []) {
        failures.push(...nodes.map((node) => `axe ${id}: ${node.html} ${node.failureSummary}`));
      }
      // Text on a pattern goes unchecked, and the panel's badge counts it as it does a violation.
      for (const { html, failureSummary } of axe?.incomplete?.flatMap(({ nodes }) => nodes) ?? []) {
        if (/gradient/.test(failureSummary)) failures.push(`axe can't judge ${html}`);
      }
      if (failures.length === 0 && runsAxe && !axe?.violations) failures.push('axe did not run.');
      if (failures.length === 0 && status !== 'success') failures.push(`Status: ${status}`);
      resolve(failures);
    }
    channel.on('storyFinished', onFinished);
    channel.on('playFunctionThrewException', onError);
    channel.on('storyThrewException', onThrow);
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
  });
}
