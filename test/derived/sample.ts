import { comparison, parameter, system, x, xtce } from '../xtce/support.js';
import { algorithm, input, mission, onArrival, onUpdate } from './support.js';

const properties = x(
  'ParameterProperties',
  { readOnly: true },
  x('SystemName', {}, 'Power'),
  x('ValidityCondition', {}, comparison('B', 1)),
);

/** D is twice A, which is valid while B is 1. E, which the system below derives, is |C - D| whenever a packet comes. */
export const SAMPLE = xtce(
  mission({
    parameters: { A: parameter('A', 'Watched', properties), D: 'WatchedReal', E: 'Real' },
    algorithms: [x('CustomAlgorithm', { name: 'Script' }), algorithm('D', [input('A'), 2, '*'], [onUpdate('A')])],
    more: [
      system('Below', {
        telemetry: [
          x(
            'AlgorithmSet',
            {},
            algorithm('/Sat/E', [input('../C'), input('D'), '-', 'abs'], [onArrival('HEAD')], 'Gap'),
          ),
        ],
      }),
    ],
  }),
);

export const SAMPLE_PACKETS = ['013c01', '0214', '013c00'];

/** What a user sees of those. 0x3c is 60, and 0x14 is 20. */
export const SAMPLE_RESULTS = [
  { eng: { A: 60, B: 1, D: 120 }, alarms: { D: 'caution' } },
  { eng: { C: 20, E: 100 }, alarms: {} },
  { eng: { A: 60, B: 0, D: 120, E: 100 }, alarms: {}, invalid: ['A', 'D', 'E'] },
];
