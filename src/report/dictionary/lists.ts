import { leavesOf, type Command, type Parameter } from '../../model/index.js';
import { h, joined, type Html } from '../html/markup.js';
import { badge, grouped, type HtmlRow } from '../html/parts.js';
import { identityOf, sizePhrase } from './fields.js';
import { link, subsystemLinks, type Listing } from './links.js';
import { typeText, unitsText } from './phrases.js';
import type { PageKind, Website, PageSubject } from './site.js';

export function significanceBadge({ significance }: Command): Html {
  const level = significance?.level ?? 'normal';
  return level !== 'normal' && badge(['critical', 'hazardous', 'forbidden'].includes(level) ? 'bad' : 'open', level);
}

function featuresOf({ type }: Parameter): Html {
  const leaves = leavesOf(type).map((leaf) => leaf.type);
  const calibrated = leaves.some((leaf) => leaf.calibrator ?? leaf.contextCalibrators);
  return joined([calibrated && 'calibration', leaves.some((leaf) => leaf.alarm ?? leaf.contextAlarms) && 'limits']);
}

/** The columns between a subject's name and its description. */
const HEADINGS: Readonly<Record<PageKind, readonly string[]>> = {
  packets: ['Identified by', 'Size', 'Fields'],
  parameters: ['Type', 'Units', 'Has'],
  commands: ['Arguments', 'Marked'],
  sequences: ['Steps'],
  subsystems: ['Kind', 'Items'],
};

function fillColumns(site: Website, { kind, key, item }: PageSubject): HtmlRow {
  switch (kind) {
    case 'packets': {
      const message = site.layouts.get(item);
      const mark = !site.whole.has(item) && badge('quiet', 'building block');
      const identity = joined([mark, identityOf(site, message)], ' ');
      return [identity, h('span.tight', sizePhrase(site, message)), message && grouped(message.fields.length)];
    }
    case 'parameters':
      return [typeText(item.type), unitsText(item.type), featuresOf(item)];
    case 'commands': {
      const open = site.flatCommands.get(item)?.arguments.filter(({ hidden }) => !hidden);
      const marks = joined([item.abstract && badge('quiet', 'abstract'), significanceBadge(item)], ' ');
      return [open?.map(({ name }) => name).join(', '), marks];
    }
    case 'sequences':
      return [item.steps.length];
    case 'subsystems':
      return [item.role, grouped(site.members.get(key)?.length ?? 0)];
  }
}

export function listing(site: Website, kind: PageKind, subjects: Iterable<PageSubject>): Listing {
  const rows = Array.from(subjects, (subject) => [
    link(site, subject),
    ...fillColumns(site, subject),
    subsystemLinks(site, subject),
    subject.item.shortDescription,
  ]);
  return { headings: ['Name', ...HEADINGS[kind], kind === 'subsystems' ? 'Within' : 'Subsystem', 'Description'], rows };
}
