// Storybook's manager is a React app, and gives its addons React as a global.

import { createElement as h, Fragment, useEffect, useState, type ReactElement } from 'react';
import { Badge, EmptyTabContent } from 'storybook/internal/components';
import { useChannel, useParameter, useStorybookState } from 'storybook/manager-api';
import { events, type Report, type Row, type Verdict } from './messages.ts';
import { Layout } from './panel-layout.ts';
import type { AnimateParameters } from './parameters.ts';

const verdictLabels: Record<Verdict, string> = {
  tokens: 'On tokens',
  own: 'Own value',
  allowed: 'Allowed',
  loop: 'Loop',
};

const withVerdict = (rows: Row[], ...verdicts: Verdict[]): Row[] =>
  rows.filter(({ verdict }) => verdicts.includes(verdict));

/** The report of the story that is open. */
function useReport(): Report | undefined {
  const { storyId } = useStorybookState();
  const [report, setReport] = useState<Report>();
  const emit = useChannel({ [events.report]: setReport });
  useEffect(() => emit(events.request), []);
  return report?.storyId === storyId ? report : undefined;
}

export function PanelTitle(): ReactElement {
  const { rows = [], isChecked = false } = useReport() ?? {};
  const own = withVerdict(rows, 'own').length;
  return h(
    'div',
    { style: { display: 'flex', alignItems: 'center', gap: 6 } },
    h('span', null, 'Motion'),
    own > 0 && h(Badge, { compact: true, status: isChecked ? 'negative' : 'neutral' }, own),
  );
}

function Summary({ rows, isChecked }: Report): ReactElement {
  const onTokens = withVerdict(rows, 'tokens').length;
  const total = withVerdict(rows, 'tokens', 'own', 'allowed').length;
  const advice = isChecked
    ? 'A value of its own fails this story’s test. Use a token, or list the element in parameters.animate.allow.'
    : 'To move your values onto the tokens, run npx animate-tokens adopt.';
  return h(
    'div',
    { className: 'summary', role: 'status' },
    h(
      'strong',
      null,
      total > 0 ? `${onTokens} of ${total} on the tokens` : 'Only loops have played',
    ),
    withVerdict(rows, 'own').length > 0 && h('span', null, advice),
  );
}

const cell = (main: ReactElement | string, detail?: string): ReactElement =>
  h('td', null, h('div', null, main), detail && h('code', null, detail));

function MotionRow(props: { row: Row; isOutlined: boolean; onToggle(): void }): ReactElement {
  const { name, selector, count, way, change, duration, easing, verdict, driver, place } =
    props.row;
  const label = count > 1 ? `${name} ×${count}` : name;
  return h(
    'tr',
    { 'data-verdict': verdict },
    h(
      'th',
      { scope: 'row' },
      h(
        'button',
        {
          type: 'button',
          title: 'Outline it in the story',
          'aria-pressed': props.isOutlined,
          onClick: props.onToggle,
        },
        label,
      ),
      h('code', null, selector),
    ),
    cell(`${duration}${way ? ` ${way}` : ''} · ${change}`, easing),
    cell(h(Fragment, null, h('b', null, verdictLabels[verdict]), ' ', driver), place),
  );
}

function MotionTable({ rows }: { rows: Row[] }): ReactElement {
  const [outlined, setOutlined] = useState<string>();
  const emit = useChannel({});
  useEffect(() => {
    if (outlined === undefined) return undefined;
    emit(events.outline, outlined);
    return () => emit(events.outline);
  }, [outlined]);

  const headings = ['Element', 'Played', 'Driven by'];
  return h(
    'table',
    { 'aria-label': 'What played' },
    h(
      'thead',
      null,
      h('tr', null, ...headings.map((heading) => h('th', { scope: 'col' }, heading))),
    ),
    h(
      'tbody',
      null,
      rows.map((row) =>
        h(MotionRow, {
          key: row.id,
          row,
          isOutlined: row.id === outlined,
          onToggle: () => setOutlined(row.id === outlined ? undefined : row.id),
        }),
      ),
    ),
  );
}

export function Panel({ isActive }: { isActive: boolean }): ReactElement | null {
  const report = useReport();
  const { check } = useParameter<AnimateParameters>('animate', {});
  if (!isActive) return null;
  if (report?.rows.length) {
    return h(Layout, { key: report.storyId }, h(Summary, report), h(MotionTable, report));
  }
  return h(
    EmptyTabContent,
    check === 'off'
      ? {
          title: 'This story is not recorded',
          description: `Set parameters.animate.check to 'report' to see what it plays.`,
        }
      : {
          title: 'Nothing has moved yet',
          description: 'Hover, click or scroll in the story. All that plays is listed here.',
        },
  );
}
