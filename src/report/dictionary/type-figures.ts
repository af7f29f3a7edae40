import type { Alarm, Calibrator, Context, ScalarType } from '../../model/index.js';
import { legend } from '../html/bit-drawing.js';
import { h, type Html } from '../html/markup.js';
import { bandsOf } from './bands.js';
import { curvesOf, isOnRaw } from './curves.js';
import { conditionPhrase, unitsText } from './phrases.js';
import { drawPlot, drawStrip, seriesStyle } from './plot.js';
import type { Website } from './site.js';

/** Every set is in the tables; this many of a kind are drawn. */
const MAX_DRAWN_SETS = 32;

/** One of a type's calibrations, limits or states, with what chooses it. */
export interface LabelledSet<T> {
  readonly use: T;
  /** Absent when it is the only one, and always applies. */
  readonly label?: Html;
}

/** In the order in which they are tried. */
export function choicesOf<T>(site: Website, contexts: readonly Context<T>[] = [], fallback?: T): LabelledSet<T>[] {
  const switched = contexts.map(({ when, use }, at) => ({
    use,
    label: [at === 0 ? 'When ' : 'Else when ', conditionPhrase(site, when)],
  }));
  if (fallback === undefined) return switched;
  return [...switched, { use: fallback, label: contexts.length > 0 && 'Otherwise' }];
}

/** A plot of the calibrations for each set of limits; or, where there is no curve, each set's bands alone. */
export function typeFigures(
  site: Website,
  type: ScalarType,
  allCalibrators: readonly LabelledSet<Calibrator>[],
  allAlarms: readonly LabelledSet<Alarm>[],
): Html {
  const ranged = allAlarms.filter(({ use }) => use.ranges?.length);
  const calibrators = allCalibrators.slice(0, MAX_DRAWN_SETS);
  const alarms = ranged.slice(0, MAX_DRAWN_SETS);
  const used = <T>(choices: readonly LabelledSet<T>[]): T[] => choices.map(({ use }) => use);
  const curves = calibrators.length > 0 ? curvesOf(type, used(calibrators), used(alarms)) : undefined;
  if (!curves && alarms.length === 0) return undefined;
  const units = unitsText(type);
  const figure = (alarm?: LabelledSet<Alarm>): Html => {
    const bands = alarm ? bandsOf(alarm.use.ranges ?? []) : [];
    const bandsOnRaw = !!alarm && isOnRaw(type, alarm.use);
    const drawing = curves ? drawPlot({ ...curves, units, bands, bandsOnRaw }) : drawStrip(bands);
    return h('figure', alarm?.label && h('figcaption', h('b', 'Limits: '), alarm.label), drawing);
  };
  const notes = [
    curves?.closeUp && 'Drawn close up around the limits; the raw value has a wider range. ',
    !curves && 'The bands are not to scale. ',
    Math.max(allCalibrators.length, ranged.length) > MAX_DRAWN_SETS &&
      `Only the first ${MAX_DRAWN_SETS} sets are drawn.`,
  ];
  return [
    h('div.plots', alarms.length > 0 ? alarms.map(figure) : figure()),
    curves && legend(calibrators.flatMap(({ label }, at) => (label ? [[seriesStyle(at), label] as const] : []))),
    notes.some(Boolean) && h('p.note', notes),
  ];
}
