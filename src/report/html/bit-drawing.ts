import { bitAt } from '../../conformance/judge/bits.js';
import { ROW_BITS, bitRows, type BitRow, type BitBox, type Segment } from './bit-rows.js';
import { h, type Html, type Markup } from './markup.js';
import { grouped } from './parts.js';

/** One message's bits, to print under the fields. */
export interface BitLine {
  readonly label: string;
  readonly bytes: Uint8Array;
}

export interface BitDrawing {
  readonly label: string;
  readonly pieces: readonly BitBox[];
  /** The rows to draw, ascending. Those between them are folded away. */
  readonly rows: readonly number[];
  /** Where the message ends, if that is known. */
  readonly sizeInBits?: number;
  readonly lines?: readonly BitLine[];
  /** The class that highlights a bit in every line. */
  readonly markOf?: (bit: number) => string | undefined;
}

const CELL = 28;
const LEFT = 72;
const WIDTH = LEFT + ROW_BITS * CELL + 2;
const RULER_HEIGHT = 20;
const LANE_HEIGHT = 28;
const LINE_HEIGHT = 19;
const NOTE_HEIGHT = 20;
const CHARACTER_WIDTH = 7.2;
const MAX_UPRIGHT_CHARACTERS = 18;
const CONTINUED = ' (cont.)';
/** A drawing is cut into pictures of about this height, so that it breaks between printed pages. */
const PICTURE_HEIGHT = 720;

/** Names in one message tend to start alike, so the end is kept. */
function shortened(label: string, room: number): string {
  return label.length <= room ? label : room < 2 ? '' : `…${[...label].slice(1 - room).join('')}`;
}

function roomIn({ from, to }: Segment): number {
  return Math.floor(((to - from) * CELL - 6) / CHARACTER_WIDTH);
}

/** A label that cannot be read across its box is turned upright, unless a wider part of its piece shows it. */
function isUpright(segment: Segment): boolean {
  const { piece, from, to } = segment;
  return to - from < 4 && roomIn(segment) < piece.label.length && 2 * (to - from) >= piece.sizeInBits;
}

function laneHeight(lane: readonly Segment[]): number {
  const longest = Math.max(0, ...lane.filter(isUpright).map(({ piece }) => piece.label.length));
  return Math.max(LANE_HEIGHT, Math.ceil(Math.min(longest, MAX_UPRIGHT_CHARACTERS) * CHARACTER_WIDTH) + 12);
}

function drawSegment(segment: Segment, top: number, height: number): Markup {
  const { piece, from, to } = segment;
  const left = LEFT + from * CELL;
  const width = (to - from) * CELL;
  const x = left + width / 2;
  const y = top + Math.round(height / 2);
  const room = roomIn(segment);
  const continued = segment.continues && room >= piece.label.length + CONTINUED.length && h('tspan', CONTINUED);
  const label = isUpright(segment)
    ? h('text', { transform: `translate(${x + 4} ${y})rotate(-90)` }, shortened(piece.label, MAX_UPRIGHT_CHARACTERS))
    : h('text', { x, y: y + 4 }, shortened(piece.label, room), continued);
  const box = h('rect', { x: left, y: top, width, height });
  return h(
    `${piece.href ? 'a' : 'g'}.${piece.style}`,
    { href: piece.href },
    h('title', piece.title ?? piece.label),
    box,
    label,
  );
}

function drawLines({ lines = [], markOf }: BitDrawing, start: number, bits: number, top: number): Html {
  const marks: Markup[] = [];
  for (let from = 0, to = 1; from < bits; from = to++) {
    const mark = markOf?.(start + from);
    while (to < bits && markOf?.(start + to) === mark) to++;
    const box = { x: LEFT + from * CELL, y: top + 1, width: (to - from) * CELL, height: lines.length * LINE_HEIGHT };
    if (mark) marks.push(h(`rect.${mark}`, box));
  }
  const texts = lines.map(({ label, bytes }, at) => {
    const y = top + (at + 1) * LINE_HEIGHT - 4;
    const digits = Array.from({ length: bits }, (_, bit) => bitAt(bytes, start + bit) ?? '·').join('');
    const textLength = (bits - 1) * CELL + 8;
    return [
      h('text.side', { x: LEFT - 8, y }, label),
      h('text.digits', { x: LEFT + CELL / 2 - 4, y, textLength }, digits),
    ];
  });
  return [marks, texts];
}

function drawRuler(): Html {
  const ticks = Array.from({ length: ROW_BITS + 1 }, (_, bit) => `M${LEFT + bit * CELL} 20v-${bit % 8 ? 4 : 16}`);
  const numbers = [0, 8, 16, 24].map((bit) => h('text.bit', { x: LEFT + bit * CELL + 5, y: 12 }, `bit ${bit}`));
  return [h('path.ruler', { d: ticks.join('') }), numbers];
}

class Pictures {
  readonly #drawing: BitDrawing;
  readonly #done: Markup[] = [];
  #parts: Html[] = [];
  #top = RULER_HEIGHT;

  constructor(drawing: BitDrawing) {
    this.#drawing = drawing;
  }

  note(text: string): void {
    this.#parts.push(h('text.fold', { x: LEFT + (ROW_BITS * CELL) / 2, y: this.#top + 14 }, text));
    this.#top += NOTE_HEIGHT;
  }

  folded(from: number, to: number): void {
    if (to > from) this.note(`⋮  bytes ${grouped(from / 8)} to ${grouped(Math.ceil(to / 8) - 1)}  ⋮`);
  }

  row({ index, lanes, crowdedOut }: BitRow): void {
    if (this.#top > PICTURE_HEIGHT) this.finish();
    const { sizeInBits = Infinity, lines = [] } = this.#drawing;
    const start = index * ROW_BITS;
    const bits = Math.max(0, Math.min(ROW_BITS, sizeInBits - start));
    this.#parts.push(h('text.side', { x: LEFT - 8, y: this.#top + 18 }, `byte ${start / 8}`));
    for (const [depth, lane] of lanes.entries()) {
      const height = laneHeight(lane);
      if (depth === 0) this.#parts.push(h('rect.gap', { x: LEFT, y: this.#top, width: bits * CELL, height }));
      else this.#parts.push(h('text.side.also', { x: LEFT - 8, y: this.#top + 18 }, '↳ also'));
      this.#parts.push(lane.map((segment) => drawSegment(segment, this.#top, height)));
      this.#top += height;
    }
    if (crowdedOut > 0) this.note(`${grouped(crowdedOut)} more in the same bits`);
    if (lines.length > 0) this.#parts.push(drawLines(this.#drawing, start, bits, this.#top));
    this.#top += lines.length * LINE_HEIGHT + (lines.length > 0 ? 8 : 3);
  }

  finish(): Markup[] {
    const attributes = { viewBox: `0 0 ${WIDTH} ${this.#top}`, role: 'group', 'aria-label': this.#drawing.label };
    this.#done.push(h('svg.bits', attributes, drawRuler(), this.#parts));
    this.#parts = [];
    this.#top = RULER_HEIGHT;
    return this.#done;
  }
}

/** A message as rows of 32 bits, most significant first. Fields that share bits lie one under another. */
export function drawBits(drawing: BitDrawing): Html {
  if (drawing.rows.length === 0) return undefined;
  const pictures = new Pictures(drawing);
  let next = 0;
  for (const row of bitRows(drawing.pieces, drawing.rows)) {
    pictures.folded(next, row.index * ROW_BITS);
    pictures.row(row);
    next = (row.index + 1) * ROW_BITS;
  }
  pictures.folded(next, drawing.sizeInBits ?? 0);
  return h('div.scroll.drawing', pictures.finish());
}

/** Says what each style means. */
export function legend(entries: readonly (readonly [style: string, meaning: Html])[]): Html {
  const swatch = (style: string): Markup =>
    h('svg.swatch', { viewBox: '0 0 22 14' }, h(`g.${style}`, h('rect', { x: 1, y: 1, width: 20, height: 12 })));
  const items = entries.map(([style, meaning]) => h('span', swatch(style), meaning));
  return entries.length > 0 && h('p.legend', items);
}
