// The app that the browser tests and the benchmark inspect. `?rows=` sets its size.

import * as core from '@sequenced/core';
import { inspect } from '@sequenced/devtools';
import { connect } from '@sequenced/sync';

const { createHistory, filtered, grouped, LinkedHashMap, sliced, sorted } = core;
const TITLES = ['Crash on start', 'Dark mode', 'Slow search', 'Export to CSV', 'Broken link'];

const size = Number(new URLSearchParams(location.search).get('rows'));
const issueOf = (id) => ({ id, title: TITLES[id % TITLES.length], votes: (id * 7919) % size, done: false });
const issues = new LinkedHashMap(Array.from({ length: size }, (_, id) => [id, issueOf(id)]));
const open = filtered(issues.sequencedValues(), (issue) => !issue.done);
const byVotes = sorted(open, (a, b) => b.votes - a.votes);
const page = sliced(byVotes, 0, 20);
const byTitle = grouped(open, (issue) => issue.title);
const history = createHistory(issues);
const network = { isUp: true, sent: [] };
const server = connect(
  { issues },
  {
    send({ label }) {
      if (!network.isUp) throw new Error('Service Unavailable');
      network.sent.push(label);
    },
  },
);
page.subscribe(() => {});

const parts = { issues, byVotes, page, byTitle, history, server };
const edit = (id, fields, options) => core.batch(() => issues.set(id, { ...issues.get(id), ...fields }), options);
Object.assign(globalThis, { app: { ...parts, parts, core, inspect, network, edit } });
