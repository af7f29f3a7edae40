import type { Applicability, RequirementResult } from './results.js';

export const STANDARD = 'CxP 70022-04, C3I Interoperability Standards Book, Volume 4: Information Representation';

/** Appendix C's systems. */
export const SYSTEMS = {
  CaLV: 'Cargo Launch Vehicle',
  CEV: 'Crew Exploration Vehicle',
  CLV: 'Crew Launch Vehicle',
  EVA: 'EVA Systems',
  GO: 'Ground Operations',
  LSAM: 'Lunar Surface Access Module',
  MS: 'Mission Support',
} as const;

/** Appendix C's design reference missions. */
export const MISSIONS = ['IC', 'LC', 'LTC'] as const;

export interface Requirement extends Pick<RequirementResult, 'id' | 'section' | 'title' | 'methods' | 'applicability'> {
  /** What no run can show, apart from an inspection. */
  readonly beyondTest?: string;
}

const USUAL = 'CEV:IC,LC CLV:IC,LC EVA:LC GO:IC,LC MS:IC,LC';
const NO_CLV = 'CEV:IC,LC EVA:LC GO:IC,LC MS:IC,LC';
const LUNAR = 'CEV:LC CLV:LC EVA:LC GO:LC MS:LC';
const LUNAR_NO_CLV = 'CEV:LC EVA:LC GO:LC MS:LC';
const LUNAR_CREW = 'CEV:LC EVA:LC MS:LC';
const IDENTITY = 'CEV:LC EVA:LC GO:LC';
const REQUESTS = 'CEV:LC CLV:LC EVA:LC GO:LC LSAM:LTC MS:LC';

const REGISTRY = 'it rests on the CxDA registries, which are not available';
const UNVERIFIED = 'section 4 gives it no verification';
const SAML = 'it rests on SAML 2.0, which is not tested';
const LIVE = 'it needs live voice or imagery streams';
const ALL_METADATA = 'only telemetry and command metadata can be asked for, not that of voice and imagery';

const METHODS = { I: ['inspection'], T: ['test'], IT: ['inspection', 'test'], '': [] } as const;

type CatalogueRow = readonly [number, string, string, keyof typeof METHODS, string, string?];

// prettier-ignore
const ROWS: readonly CatalogueRow[] = [
  [1535, '3.1', 'Data types specified in ASN.1', '', LUNAR, UNVERIFIED],
  [423, '3.1.1', 'Standard scalar types', 'I', USUAL],
  [1404, '3.1.1', 'Registered data types', 'I', USUAL, REGISTRY],
  [427, '3.1.1.1', 'Text in UTF-8', 'IT', USUAL],
  [1405, '3.1.1.1', 'Text in UTF-16', 'IT', USUAL],
  [430, '3.1.1.2', 'Integers of 8, 16, 32 and 64 bits', 'IT', USUAL],
  [1501, '3.1.1.3', 'Digital patterns', 'IT', USUAL],
  [433, '3.1.1.4', 'Single and double precision kept distinct', 'IT', USUAL, REGISTRY],
  [432, '3.1.1.4', 'IEEE 754 single precision', 'T', USUAL],
  [1502, '3.1.1.4', 'IEEE 754 double precision', 'T', USUAL],
  [434, '3.1.1.5', 'Time types and CCSDS time codes', 'IT', USUAL, REGISTRY],
  // Section 3's text lacks this one, which section 4 and Appendix C both have.
  [426, '3.1.1.6', 'Registered enumerations', 'I', USUAL, REGISTRY],
  [1429, '3.1.2', 'Standard structured types', 'IT', USUAL],
  [1430, '3.1.2', 'Registered structured types', 'IT', USUAL, REGISTRY],
  [1431, '3.1.2.1', 'Arrays', 'IT', USUAL],
  [1432, '3.1.2.2', 'Physical addresses', 'IT', USUAL],
  [1503, '3.1.2.3', 'Containers', 'IT', USUAL],
  [1433, '3.1.2.4', 'Sets', 'IT', USUAL],
  [435, '3.2', 'Approved non-SI units', 'IT', USUAL],
  [424, '3.2', 'Approved SI units', 'I', USUAL],
  [1436, '3.2', 'Waived non-SI units', 'I', USUAL],
  [1504, '3.2', 'Unit QNAMEs in metadata', 'T', USUAL, "the cases show that the vocabulary is known, not that the system's own metadata uses it"],
  [1536, '3.3', 'Algorithms specified in NExIOM', '', LUNAR, 'it rests on NExIOM (CxP 70041), which is not available'],
  [442, '3.3.1', 'Registered parameter transformations', 'IT', USUAL, REGISTRY],
  [445, '3.3.2', 'Registered unit conversions', 'IT', USUAL, REGISTRY],
  [1427, '3.3.3', 'Calibration set switching', 'IT', LUNAR_NO_CLV],
  [1428, '3.3.4', 'Limit and expected-state set switching', 'IT', LUNAR_CREW],
  [1505, '3.3.5', 'Relativistic clock correction', 'IT', LUNAR_CREW, 'the standard does not give the algorithm'],
  [1537, '3.4', 'Metadata models specified in ASN.1', '', LUNAR, UNVERIFIED],
  [119, '3.4.1', 'Generating metadata', 'T', 'CaLV:LTC CEV:IC,LC CLV:IC,LC EVA:LC GO:IC,LC LSAM:LTC MS:IC,LC', ALL_METADATA],
  [229, '3.4.1', 'Exchanging metadata', 'T', 'CEV:LC EVA:LC GO:IC,LC LSAM:LTC MS:IC,LC', ALL_METADATA],
  [1506, '3.4.2.1.1', 'Sampling types when sending telemetry', 'T', USUAL],
  [1507, '3.4.2.1.1', 'Sampling types when receiving telemetry', 'T', USUAL],
  [1508, '3.4.2.1.1', 'Single samples when sending commands', 'T', NO_CLV],
  [1509, '3.4.2.1.1', 'Single samples when receiving commands', 'T', USUAL],
  [1510, '3.4.2.2', 'Data type encodings when sending', 'IT', USUAL],
  [1511, '3.4.2.2', 'Data type encodings when receiving', 'IT', USUAL],
  [1512, '3.4.2.3', 'Big-endian order when sending', 'I', USUAL],
  [1513, '3.4.2.3', 'Big-endian order when receiving', 'I', USUAL],
  [1514, '3.4.2.4', 'Calibration when sending', 'IT', USUAL],
  [1515, '3.4.2.4', 'Calibration when receiving', 'IT', USUAL],
  [1413, '3.4.2.5', 'Definitions delivered as Required Practices XTCE', '', 'CEV:IC CLV:IC EVA:IC GO:IC MS:IC', UNVERIFIED],
  [1538, '3.4.2.5', 'Definitions delivered as ASN.1', '', LUNAR, UNVERIFIED],
  [1516, '3.4.3.1', 'Command parameters and their limits', 'IT', USUAL],
  [1517, '3.4.3.2', 'Packing commands', 'IT', NO_CLV],
  [1518, '3.4.3.2', 'Unpacking commands', 'T', 'CEV:IC,LC CLV:IC,LC EVA:LC MS:IC,LC', 'its success criterion also calls for an inspection'],
  [1519, '3.4.3.3', 'Command instances and verifiers', 'IT', NO_CLV],
  [1520, '3.4.3.4', 'Command sequences', 'IT', NO_CLV],
  [1521, '3.4.4.1', 'Telemetry stream attributes', 'IT', USUAL],
  [1522, '3.4.4.2', 'Telemetry parameter attributes', 'IT', USUAL],
  [1523, '3.4.4.3', 'Sampling attributes when sending', 'IT', USUAL],
  [1524, '3.4.4.3', 'Sampling attributes when receiving', 'IT', USUAL],
  [1525, '3.4.4.10', 'Alarms', 'IT', USUAL],
  [1526, '3.4.5', 'Voice metadata', 'IT', LUNAR_NO_CLV, LIVE],
  [1527, '3.4.5', 'Correlating voice with telemetry', 'T', LUNAR_NO_CLV, LIVE],
  [1528, '3.4.5', 'Routing voice', 'T', LUNAR_NO_CLV, LIVE],
  [450, '3.4.5', 'Time stamps of voice transfers', 'IT', NO_CLV, LIVE],
  [1529, '3.4.6', 'Motion imagery metadata', 'IT', LUNAR, LIVE],
  [1530, '3.4.6', 'Correlating imagery with telemetry', 'T', LUNAR, LIVE],
  [1531, '3.4.6', 'Routing imagery', 'T', LUNAR, LIVE],
  [451, '3.4.6', 'Storing and retrieving imagery', 'IT', USUAL, LIVE],
  [1533, '3.4.7', 'Metadata of networks and links', 'T', 'MS:IC,LC', "it concerns the operator's own networks"],
  [585, '3.5', 'Constellation encoding rules', 'T', LUNAR, 'it rests on CxP 70160-ANX05, which is not available'],
  [1407, '3.5', 'Compact unique identifiers', 'IT', 'CEV:LC CLV:IC,LC EVA:LC GO:IC,LC MS:IC,LC', REGISTRY],
  [418, '3.5', 'Constellation identifiers', 'IT', USUAL, REGISTRY],
  [452, '3.5', 'Messages in unaligned PER', 'IT', LUNAR],
  [429, '3.5', 'Restricted integers in unaligned PER', 'IT', LUNAR],
  [919, '3.6.1', 'XML Encryption', 'IT', LUNAR_NO_CLV],
  [920, '3.6.1', 'XML Signature', 'IT', LUNAR_NO_CLV],
  [1417, '3.6.2', 'Security policies in XACML', 'IT', LUNAR_NO_CLV, 'it rests on XACML 2.0, which is not tested'],
  [1418, '3.6.3', 'Key exchange attributes', 'IT', LUNAR_NO_CLV],
  [1419, '3.6.4', 'X.509 version 3 credentials', 'IT', IDENTITY],
  [1420, '3.6.4', 'Identity attributes in SAML', 'IT', IDENTITY, SAML],
  [1421, '3.6.5', 'Audit attributes', 'IT', IDENTITY],
  [1422, '3.6.6', 'Authorization in SAML', 'IT', IDENTITY, SAML],
  [547, '3.7', 'Registered data identifiers', 'IT', REQUESTS, REGISTRY],
  [548, '3.7', 'Registered file identifiers', 'IT', REQUESTS, REGISTRY],
  [549, '3.7', 'Registered protocol for data requests', 'I', REQUESTS, REGISTRY],
  [550, '3.7', 'Registered protocol for file requests', 'I', REQUESTS, REGISTRY],
];

function applicabilityOf(text: string): Applicability[] {
  return text.split(' ').map((part) => {
    const [system = '', missions = ''] = part.split(':');
    return { system, missions: missions.split(',') };
  });
}

/** Every requirement of section 3, in order, with section 4's methods and Appendix C's applicability. */
export const CATALOGUE: readonly Requirement[] = ROWS.map(([number, section, title, methods, applies, beyondTest]) => ({
  id: `C3I-${number}`,
  section,
  title,
  methods: METHODS[methods],
  applicability: applicabilityOf(applies),
  ...(beyondTest && { beyondTest }),
}));

export const REQUIREMENTS: ReadonlyMap<string, Requirement> = new Map(CATALOGUE.map((one) => [one.id, one]));

export function applies(requirement: Requirement, scope: { system?: string; mission?: string }): boolean {
  return requirement.applicability.some(
    ({ system, missions }) =>
      (scope.system ?? system) === system && (!scope.mission || missions.includes(scope.mission)),
  );
}
