import { readAssignedCuis } from '../../dist/c3i/assigned-cuis.js';
import { createAdapter } from '../../dist/conformance/adapter/index.js';
import { evidenceShape } from '../../dist/conformance/claims.js';
import { builtinLink, repliesLink } from '../../dist/conformance/links/other-links.js';
import { requestLines } from '../../dist/conformance/requests.js';
import { runCases } from '../../dist/conformance/run.js';
import { readShaped } from '../../dist/conformance/shapes/common.js';
import { vectorFileShape } from '../../dist/conformance/shapes/vectors.js';
import { Diagnostics } from '../../dist/model/index.js';
import { parseConfig } from '../../dist/operations/config.js';
import { file, read, sample, samplesIn, unlessFaulty, unlessRefused, write } from './databases.js';
import { EVIDENCE, ITOS, NAME_LISTS } from './samples.js';
import { translate } from '../../dist/operations/translate.js';

const createRunContext = () => ({ diagnostics: new Diagnostics(), writeDatabase: translate });

const USED_ONE_IN = 8;

const lowering = (files) => async () => ({ files, database: await read('itos', [file('a.dbx', ITOS[0])]) });

/** Reads settings, and sometimes converts a database with them. */
const configuring = (optionsOf) => async (files, random, seed) => {
  const options = await unlessFaulty((diagnostics) => optionsOf(files[0], diagnostics));
  if (options && random.oneIn(USED_ONE_IN)) await write(seed.database, { to: 'xtce', ...options });
  return options;
};

/** For each group of the golden vectors, a file of its first vector alone. */
function smallVectorFiles() {
  return samplesIn('vectors').flatMap(({ bytes }) => {
    const { groups, definitions, ...head } = JSON.parse(bytes);
    return groups.map(({ vectors: [vector], ...group }) => ({
      ...head,
      definitions: vector.definition ? { [vector.definition]: definitions[vector.definition] } : {},
      groups: [
        { ...group, origin: '', targets: '', vectors: [{ ...vector, exchanges: vector.exchanges.slice(0, 2) }] },
      ],
    }));
  });
}

const casesIn = ({ groups, definitions }) =>
  groups.flatMap(({ vectors, ...group }) =>
    vectors.map((vector) => ({
      ...group,
      ...vector,
      definition: new Map(Object.entries(definitions)).get(vector.definition),
    })),
  );

async function readVectors([input], random) {
  const vectors = await unlessRefused(() => readShaped(input, vectorFileShape, 'certify-bad-vectors'));
  if (!vectors || !random.oneIn(2)) return vectors;
  const run = await unlessRefused(async () => runCases(await builtinLink(), casesIn(vectors), 1, createRunContext()));
  for (const { outcome, failure } of run?.judgements.values() ?? [])
    if (outcome === 'crash') throw new Error(failure.message);
  return vectors;
}

/** The lines that pass between the harness and our own adapter for one vector. */
const conversations = (side) => () =>
  smallVectorFiles().map((vectors) => async () => {
    const cases = casesIn(vectors);
    const requests = [...requestLines(cases, 1)].join('').trimEnd().split('\n');
    const [answer, replies] = [createAdapter(), []];
    for (const request of requests) replies.push(await answer(request));
    const lines = side === 'replies' ? replies : requests.slice(1);
    return { cases, files: [file(`${side}.jsonl`, `${lines.join('\n')}\n`)] };
  });

async function judgeReplies([replies], _, { cases }) {
  const { judgements } = await runCases(repliesLink(replies, new Diagnostics()), cases, 1, createRunContext());
  return [...judgements.values()].every(({ outcome }) => outcome === 'passed');
}

async function answerRequests([{ bytes }]) {
  const [answer, replies] = [createAdapter(), []];
  for (const line of bytes.toString().trimEnd().split('\n')) replies.push(JSON.parse(await answer(line)));
  return replies.every((reply) => !('error' in reply));
}

export const SETTING_TARGETS = {
  config: {
    kind: 'json',
    seeds: () => [lowering([sample('examples/kestrel.config.json')])],
    run: configuring(async (input, diagnostics) => ({ mission: await parseConfig(input, diagnostics) })),
  },
  names: {
    kind: 'cells',
    seeds: () => NAME_LISTS.map((text) => lowering([file('cuis.csv', text)])),
    run: configuring((input, diagnostics) => ({ assignedCuis: readAssignedCuis(input, diagnostics) })),
  },
  evidence: {
    kind: 'json',
    seeds: () => [() => ({ files: [file('evidence.json', EVIDENCE)] })],
    run: ([input]) => unlessRefused(() => readShaped(input, evidenceShape, 'certify-bad-evidence')),
  },
  vectors: {
    kind: 'json',
    seeds: () =>
      smallVectorFiles().map((vectors) => () => ({ files: [file('vectors.json', JSON.stringify(vectors))] })),
    run: readVectors,
  },
  replies: { kind: 'json', seeds: conversations('replies'), run: judgeReplies },
  requests: { kind: 'json', seeds: conversations('requests'), run: answerRequests },
};
