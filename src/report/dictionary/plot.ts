import type { Domain, Point } from '../../model/index.js';
import { h, type Html, type Markup } from '../html/markup.js';
import type { Band } from './bands.js';

export type Axis = Pick<Domain, 'min' | 'max'>;

export interface Series {
  /** An undefined sample breaks the line. */
  readonly samples: readonly (Point | undefined)[];
  /** The points that define a spline. */
  readonly knots: readonly Point[];
}

export interface Plot {
  readonly raw: Axis;
  readonly eng: Axis;
  readonly units: string;
  readonly series: readonly Series[];
  readonly bands: readonly Band[];
  readonly bandsOnRaw: boolean;
}

const WIDTH = 520;
const HEIGHT = 280;
const LEFT = 76;
const RIGHT = 496;
const TOP = 8;
const BOTTOM = 238;
const SERIES_STYLES = 4;
const LABEL_WIDTH = 66;
const LABEL_HEIGHT = 10;

export function seriesStyle(index: number): string {
  return `curve.s${index % SERIES_STYLES}`;
}

/** Round values, five or so. */
function ticksOf({ min, max }: Axis): number[] {
  const rough = (max - min) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.85) ?? 10);
  const first = Math.ceil(min / step);
  const ticks = Array.from({ length: 7 }, (_, at) => Number(((first + at) * step).toPrecision(12)));
  return [...new Set(ticks)].filter((tick) => tick >= min && tick <= max);
}

function tickText(value: number): string {
  const plain = String(value);
  const exponential = value.toExponential().replace('+', '');
  return plain.length > 6 && exponential.length < plain.length ? exponential : plain;
}

function scale({ min, max }: Axis, from: number, to: number): (value: number) => number {
  return (value) => Math.round(10 * (from + Math.min(1, Math.max(0, (value - min) / (max - min))) * (to - from))) / 10;
}

function drawBand({ level }: Band, x: number, y: number, width: number, height: number): Markup {
  const fits = width >= LABEL_WIDTH && height >= LABEL_HEIGHT;
  const label = fits && h('text', { x: Math.round(x + width / 2), y: Math.round(y + height / 2 + 4) }, level);
  const box = h('rect', { x, y, width: Number(width.toFixed(1)), height: Number(height.toFixed(1)) });
  return h(`g.band.${level === 'normal' ? 'good' : level}`, !fits && h('title', level), box, label);
}

/** Curves from raw to engineering values, over the bands in which they are in alarm. */
export function drawPlot({ raw, eng, units, series, bands, bandsOnRaw }: Plot): Html {
  const x = scale(raw, LEFT, RIGHT);
  const y = scale(eng, BOTTOM, TOP);
  const at = ({ input, output }: Point): string => `${x(input)} ${y(output)}`;
  const columns = ticksOf(raw);
  const rows = ticksOf(eng);
  const shaded = bands.map((band) => {
    if (band.level === 'normal') return undefined;
    const [from, to] = bandsOnRaw ? [x(band.from), x(band.to)] : [y(band.to), y(band.from)];
    if (to <= from) return undefined;
    return bandsOnRaw
      ? drawBand(band, from, TOP, to - from, BOTTOM - TOP)
      : drawBand(band, LEFT, from, RIGHT - LEFT, to - from);
  });
  const grid = [
    ...columns.map((tick) => `M${x(tick)} ${TOP}V${BOTTOM}`),
    ...rows.map((tick) => `M${LEFT} ${y(tick)}H${RIGHT}`),
  ];
  const curves = series.map(({ samples, knots }, index) => {
    const line = samples.map((sample, step) => (sample ? (samples[step - 1] ? 'L' : 'M') + at(sample) : ''));
    const dots =
      knots.length > 0 &&
      h(`path.knots.s${index % SERIES_STYLES}`, { d: knots.map((knot) => `M${at(knot)}h0`).join('') });
    return [h(`path.${seriesStyle(index)}`, { d: line.join('') }), dots];
  });
  return h(
    'svg.plot',
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': 'Calibration curve' },
    shaded,
    h('path.grid', { d: grid.join('') }),
    h('path.frame', { d: `M${LEFT} ${TOP}H${RIGHT}V${BOTTOM}H${LEFT}z` }),
    curves,
    columns.map((tick) => h('text', { x: x(tick), y: BOTTOM + 17 }, tickText(tick))),
    h(
      'g.end',
      rows.map((tick) => h('text', { x: LEFT - 6, y: Math.round(y(tick)) + 4 }, tickText(tick))),
    ),
    h('text', { x: (LEFT + RIGHT) / 2, y: HEIGHT - 5 }, 'raw'),
    h('text', { transform: `translate(13 ${(TOP + BOTTOM) / 2})rotate(-90)` }, units || 'value'),
  );
}

/** The bands of a value that has no curve, in order and not to scale. */
export function drawStrip(bands: readonly Band[]): Html {
  const width = Math.floor(WIDTH / bands.length);
  const parts = bands.map((band, at) => [
    drawBand(band, at * width, 2, width - 1, 30),
    at > 0 && h('text', { x: at * width, y: 48 }, tickText(Number(band.from.toPrecision(8)))),
  ]);
  return h('svg.plot', { viewBox: `0 0 ${WIDTH} 54`, role: 'img', 'aria-label': 'Alarm bands' }, parts);
}
