import { html, Region } from '../dom';
import type { State } from '../state';
import { profileView } from './profileView';
import type { Section } from './section';

/** What sets the group apart, in the table's own columns. */
export function whoSection(): Section {
  const title = html('h2');
  const body = new Region(html('div'));
  const element = html(
    'section',
    { class: 'who' },
    html('div', { class: 'heading' }, title),
    body.element,
  );

  const show = ({ group, evaluation, awaitsEvaluation = false }: State) => {
    const profile = group && evaluation?.profile;
    const isSelection = group?.source === 'lasso';
    element.hidden = !profile;
    element.classList.toggle('outdated', awaitsEvaluation);
    title.textContent = isSelection ? 'Who you selected' : 'Who they are';
    body.show([profile, isSelection], () =>
      profile ? profileView(profile, isSelection ? 'Selected' : undefined) : [],
    );
  };
  return { element, show };
}
