import { messageContainers } from '../layout/index.js';
import { leavesOf, type Database, type ScalarType } from '../model/index.js';

export interface Summary {
  readonly name: string;
  readonly framing?: string;
  readonly systems: number;
  readonly parameters: number;
  readonly calibrated: number;
  readonly enumerated: number;
  readonly limited: number;
  readonly containers: number;
  /** The containers that are whole messages. */
  readonly messages: number;
  readonly commands: number;
  readonly sequences: number;
}

export function summarise(database: Database): Summary {
  const { name, framing, systems, parameters, containers, commands, sequences } = database;
  const count = (test: (type: ScalarType) => unknown): number =>
    parameters.filter(({ type }) => leavesOf(type).some((leaf) => test(leaf.type))).length;
  return {
    name,
    framing: framing?.kind === 'fixed' ? `fixed:${framing.sizeInBytes}` : framing?.kind,
    systems: systems.length + 1,
    parameters: parameters.length,
    calibrated: count((type) => type.calibrator ?? type.contextCalibrators),
    enumerated: count((type) => type.kind === 'enumerated'),
    limited: count((type) => type.alarm ?? type.contextAlarms),
    containers: containers.length,
    messages: messageContainers(database).length,
    commands: commands.length,
    sequences: sequences.length,
  };
}
