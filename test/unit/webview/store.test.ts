import assert from 'node:assert/strict';
import { Store } from '../../../webview/store';
import { auditOf, evaluationOf, factorOf, viewOf, violationOf } from './fixtures';

describe('the panel’s store', () => {
  const view = viewOf(['p', 'q', 'r', 's']);
  const violated = (rows) => ({ type: 'audit', audit: auditOf('violated', [violationOf(rows)]) });
  let asked;
  let store;
  const questions = (type) => asked.filter((message) => message.type === type);
  const answer = (type, fields) => store.receive({ ...questions(type).at(-1), ...fields });

  function open(saved?) {
    asked = [];
    store = new Store({ post: (message) => asked.push(message), save() {}, saved }, () => {});
    store.receive({ type: 'subject', subject: { uri: 'file:///a', name: 'a' } });
    store.receive({ type: 'started' });
  }

  beforeEach(() => open());

  it('has a coalition measured once, however often the search reports it', () => {
    answer('view', { view });
    store.receive(violated([0, 1]));
    store.receive(violated([0, 1]));
    assert.equal(questions('group').length, 1);
    store.receive(violated([1, 2]));
    assert.deepEqual([...questions('group')[1].rows], [1, 2]);
  });

  it('drops an answer that a newer question has overtaken', () => {
    const [first] = questions('view');
    store.receive({ type: 'started' });
    store.receive({ type: 'view', ticket: first.ticket, view });
    assert.equal(store.state.view, undefined);
    answer('view', { view });
    assert.equal(store.state.view, view);
  });

  it('drops an answer about the file that it showed before', () => {
    store.receive({ type: 'subject', subject: { uri: 'file:///b', name: 'b' } });
    answer('view', { view });
    assert.equal(store.state.view, undefined);
  });

  it('never draws a new coalition on the old picture, and measures again after an edit', () => {
    answer('view', { view });
    store.receive(violated([0, 1]));
    store.receive({ type: 'started' });
    answer('group', { evaluation: evaluationOf([0, 1], [2, 2], [1, 1]) });
    store.receive(violated([2, 3]));
    assert.deepEqual([[...store.state.group.rows], store.state.evaluation], [[0, 1], undefined]);
    answer('view', { view });
    assert.deepEqual([...questions('group').at(-1).rows], [2, 3]);
  });

  it('shows no group for a factor that has none', () => {
    const fair = factorOf({ loss: 'average' });
    answer('view', { view });
    store.receive({ type: 'audit', audit: auditOf('violated', [fair, violationOf([0, 1])]) });
    assert.equal(store.state.group.loss, 'maximum');
    store.receive({ type: 'choose', factor: fair });
    assert.deepEqual([store.state.group, asked.at(-1).type], [undefined, 'dropGroup']);
  });

  it('forgets a selection when the instance has other rows', () => {
    answer('view', { view });
    store.receive(violated([0, 1]));
    store.prefer({ lasso: [3] });
    store.receive({ type: 'started' });
    answer('view', { view: viewOf(['p', 'q', 'r']) });
    store.receive(violated([0, 1]));
    assert.equal(store.state.group.source, 'coalition');
  });

  it('restores the choices that were saved for this file, and no other’s', () => {
    open({ uri: 'file:///a', preferences: { hasLeft: true } });
    assert.equal(store.state.preferences.hasLeft, true);
    open({ uri: 'file:///b', preferences: { hasLeft: true } });
    assert.equal(store.state.preferences.hasLeft, undefined);
  });

  it('takes the axes and the colours to the next clustering, and nothing else', () => {
    store.prefer({ columns: ['age', 'income'], colourBy: 'region', lasso: [1] });
    store.receive({ type: 'subject', subject: { uri: 'file:///b', name: 'b' } });
    assert.deepEqual(store.state.preferences, { columns: ['age', 'income'], colourBy: 'region' });
  });

  it('asks for the table again only when it may have changed', () => {
    const counts = ['one', 'one', 'two'].map((tableStamp) => {
      store.receive({ type: 'started' });
      answer('view', { view: { ...view, tableStamp } });
      return questions('table').length;
    });
    assert.deepEqual(counts, [1, 1, 2]);
  });
});
