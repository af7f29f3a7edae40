import type { ItemReport } from '../../../adapt/item-report.js';
import type { FlatField } from '../../../layout/index.js';
import type { ScalarParameter } from '../../../model/index.js';
import type { WordBits } from '../words.js';
import { canRepeat, type SentValue } from './find-slot.js';
import type { StorableType } from './storable.js';

/** A scalar of the model, on its way to being a mnemonic. */
export interface MnemonicPlan {
  readonly leaf: ScalarParameter;
  readonly mnemonic: string;
  readonly type: StorableType;
  /** Only its bits are kept. */
  readonly opaque: boolean;
  readonly placed: PktField[];
  readonly report: ItemReport;
  /** These two are settled once every packet has been placed. */
  arrayLength: number;
  nextIndex?: ReadonlyMap<number, number>;
}

/** A field that ITOS can place: evenly spaced samples of one mnemonic. */
export interface PktField {
  readonly target: MnemonicPlan;
  readonly field: FlatField;
  readonly shape: SentValue;
  readonly slot: WordBits;
  readonly count: number;
  readonly stride: number;
  readonly report: ItemReport;
}

/** Whether one PKT record can place all the samples. */
export const repeats = ({ slot, count, stride }: PktField): boolean => count === 1 || canRepeat(slot, count, stride);
