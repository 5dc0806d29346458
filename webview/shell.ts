import { html, link, Region } from './dom';
import { icon } from './icons';
import { repairSection } from './repair/repairSection';
import { actionButtons, actionLink } from './sections/actionButtons';
import { dataSection } from './sections/dataSection';
import { factorsSection } from './sections/factorsSection';
import { PlotSection } from './sections/plotSection';
import { ReasonsSection } from './sections/reasonsSection';
import type { Section } from './sections/section';
import { verdictSection } from './sections/verdictSection';
import { whoSection } from './sections/whoSection';
import { isReloading, previewOf, type State } from './state';
import type { Store } from './store';

/** The page: a verdict, then the plot and the details, side by side where there is room. */
export function shell(store: Store, header?: HTMLElement): Section {
  const verdict = verdictSection(store);
  const plot = new PlotSection(store);
  const details = [
    whoSection(),
    factorsSection(store),
    new ReasonsSection(store),
    dataSection(store),
  ];
  const file = new Region(html('header', { class: 'file' }));
  const progress = html('div', {
    class: 'activity',
    role: 'progressbar',
    'aria-label': 'Auditing',
  });
  const repair = repairSection(store);
  const findings = html('div', { class: 'findings' }, ...details.map((section) => section.element));
  const side = html('div', { class: 'details' }, repair.element, findings);
  const body = html('div', { class: 'columns' }, plot.element, side);
  const main = html('main', {}, header ?? file.element, verdict.element, body);
  const welcome = welcomePage(store);
  const openFile = () => store.run('openFile');
  let shownSubject: State['subject'];

  const show = (state: State) => {
    const { isConnected, subject, audit, awaitsAudit = false } = state;
    welcome.hidden = !isConnected || subject !== undefined;
    main.hidden = !subject;
    progress.hidden = !subject || !(awaitsAudit || state.awaitsView || audit?.final === false);
    const isBroken = audit?.verdict === 'invalid';
    const isOutdated = awaitsAudit ? audit !== undefined : isReloading(state);
    findings.hidden = previewOf(state) !== undefined;
    body.inert = isBroken;
    body.classList.toggle('outdated', isBroken);
    for (const part of [verdict.element, side]) part.classList.toggle('outdated', isOutdated);
    file.show([subject], () => [
      subject && link(subject.name, openFile, { title: 'Open the file' }),
      html(
        'span',
        { class: 'exports' },
        'Export ',
        actionLink('exportReport', store),
        ' · ',
        actionLink('exportLabels', store),
      ),
    ]);
    if (subject !== shownSubject) for (const scroller of [window, side]) scroller.scrollTo(0, 0);
    shownSubject = subject;
    for (const section of [verdict, plot, repair, ...details]) section.show(state);
  };
  return { element: html('div', { class: 'shell' }, progress, welcome, main), show };
}

function welcomePage(store: Store): HTMLElement {
  return html(
    'section',
    { class: 'welcome' },
    icon('clusters'),
    html('h1', {}, 'No clustering is open'),
    html(
      'p',
      {},
      'Open a ',
      html('code', {}, '*.clustering.json'),
      ' file to see whether any group of points would be better off as a cluster of its own.',
    ),
    ...actionButtons(['openExample'], store),
  );
}
