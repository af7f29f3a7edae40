import { expect, test } from 'vitest';
import { checkDelivery } from '../../../src/formats/hosc/rules/check-delivery.js';
import { Diagnostics } from '../../../src/model/index.js';
import { delivery, measurement, stream } from '../telemetry/build.js';

/** A packet of 12 octets, and a TDM stream of 4 minor frames of 5 words of 16 bits. */
function findings(cells) {
  const field = { PAR_COMP: 'T', SAMPLE_COMP: 'N', SYLLABLE_NUMBER: 1, START_BIT: 0, ...cells };
  const rows = delivery(12, [measurement('X', 'IUNS', 16, field)], {
    streamId: [stream(2, 'T', 'EC')],
    tdmFormat: [
      {
        TDM_ID: 'EC',
        TDM_FORMAT_ID: 'A',
        BITS_PER_WORD: 16,
        WORDS_PER_MINOR_FRAME: 5,
        MINOR_FRAMES_PER_MAJOR_FRAME: 4,
      },
    ],
  });
  const diagnostics = new Diagnostics();
  checkDelivery(rows, diagnostics);
  return diagnostics.items
    .filter(({ code }) => /4-1-rule-1(3[2-9]|4[01])$/.test(code))
    .map(({ code, message }) => `${code.slice(-3)} ${message.split(': ')[1]}`)
    .join();
}

const every = (OFFSET, SAMPLE_RATE) => ({ SAMPLE_COMP: 'S', SAMPLE_RATE, OFFSET });
const framed = (START_MINOR_FRAME, START_WORD) => ({ STREAM_NUMBER: 2, START_MINOR_FRAME, START_WORD });

test.each([
  [{ START_WORD: 7, ...every(2, 3) }, /^$/],
  [{ START_WORD: 8, ...every(2, 3) }, /^135 its last sample ends in octet 13/],
  [{ START_WORD: 7, PAR_COMP: 'BG', SAMPLE_PER_GROUP: 3 }, /^$/],
  [{ START_WORD: 7, PAR_COMP: 'BG', SAMPLE_PER_GROUP: 2, ...every(4, 2) }, /^135 .* octet 14/],
  [{ START_WORD: 7, PAR_COMP: 'NG', SAMPLE_PER_GROUP: 2, GROUP_SAMPLE_OFFSET: 32 }, /^$/],
  [{ START_WORD: 7, PAR_COMP: 'NG', SAMPLE_PER_GROUP: 2, GROUP_SAMPLE_OFFSET: 33 }, /^135 .* octet 13/],
  [{ ...framed(0, 5), ...every(5, 4) }, /^$/],
  [{ ...framed(1, 5), ...every(5, 4) }, /^139 its last sample is in minor frame 4/],
  [{ ...framed(0, 3), START_BIT: 8, ...every(2, 3) }, /^139 sample 2 runs past the end of minor frame 0/],
])('every sample of %j must lie inside its stream', (cells, expected) => {
  expect(findings(cells)).toMatch(expected);
});
