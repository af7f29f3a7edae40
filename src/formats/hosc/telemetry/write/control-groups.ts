import { compact, sameData, type Condition } from '../../../../model/index.js';
import type { Row } from '../../delivery/index.js';
import { parseTime1 } from '../../rules/times.js';
import { DEFAULT_OWNER, whenSampled } from '../defaults.js';
import type { SomeCells } from '../facts.js';
import { formatTime1, formatTime2 } from '../times.js';
import { selectionOf } from './selectors.js';
import type { LeafWriting } from './sets.js';
import type { TlmDelivery } from './target.js';

type ControlGroupRow = Row<'controlGroup'>;

const SECONDS_A_DAY = 86_400;
const GROUP_IDS = 36 * 36;

function conditionCells({ leaves, leaf }: LeafWriting, condition: Condition): SomeCells<'controlGroup'> | undefined {
  if (sameData(condition, whenSampled(leaf.parameter.name))) return {};
  if (condition.kind === 'window') {
    const { scale, from, until } = condition;
    const STOP_TIME = until === undefined ? undefined : formatTime2(until, scale);
    return { TIME_TYPE: scale === 'utc' ? 'GMT' : 'MET', START_TIME: formatTime2(from, scale), STOP_TIME };
  }
  const selection = selectionOf(leaves, condition);
  const [only, ...others] = selection?.selectors ?? [];
  if (!selection || !only || others.length > 0) return undefined;
  return {
    CONTROL_MSID: selection.by.msid,
    CONTROL_LOW: only.LOW_RANGE,
    CONTROL_HIGH: only.HIGH_RANGE,
    CONTROL_CODE: only.STATE_CODE,
  };
}

/** The Control Group table, whose conditions are gathered from the alarms of the groups' measurements. */
export class ControlGroups {
  readonly #kept: ReadonlyMap<string, ControlGroupRow>;
  readonly #written = new Map<string, ControlGroupRow>();

  constructor(target: TlmDelivery) {
    this.#kept = new Map(target.restore(target.database, 'controlGroup').map((row) => [row.GROUP_ID, row]));
  }

  /** The cells that put a measurement in the group with this condition: a new group, if the named one has another. */
  join(
    writing: LeafWriting,
    id: string,
    when: Condition,
  ): { GROUP_ID: string; DELAY_TIME: string | undefined } | undefined {
    const [condition, seconds] = when.kind === 'sustained' ? [when.condition, when.seconds] : [when, 0];
    const cells = conditionCells(writing, condition);
    if (!cells) return undefined;
    const kept = this.#kept.get(id) ?? { GROUP_ID: id, PROJECT_EM: 'N', OWNER_ID: DEFAULT_OWNER };
    const shared = parseTime1(kept.DELAY_TIME ?? '') <= seconds ? kept.DELAY_TIME : undefined;
    const own = seconds - (shared ? parseTime1(shared) : 0);
    const { GROUP_ID, PROJECT_EM, OWNER_ID } = kept;
    const base = Object.keys(cells).length > 0 ? { GROUP_ID, PROJECT_EM, OWNER_ID } : kept;
    const group = this.#groupLike(writing.target, compact({ ...base, ...cells, DELAY_TIME: shared }));
    return group && own < SECONDS_A_DAY
      ? { GROUP_ID: group.GROUP_ID, DELAY_TIME: own > 0 ? formatTime1(own) : undefined }
      : undefined;
  }

  #groupLike(target: TlmDelivery, wanted: ControlGroupRow): ControlGroupRow | undefined {
    for (let next = -1; next < GROUP_IDS; next++) {
      const GROUP_ID = next < 0 ? wanted.GROUP_ID : next.toString(36).toUpperCase().padStart(2, '0');
      const [group, written] = [{ ...wanted, GROUP_ID }, this.#written.get(GROUP_ID)];
      if (written ? !sameData(written, group) : next >= 0 && this.#kept.has(GROUP_ID)) continue;
      if (!written) target.add('controlGroup', group);
      this.#written.set(GROUP_ID, group);
      return group;
    }
    return undefined;
  }
}
