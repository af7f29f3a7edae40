/** One line for each command, argument, flag and choice that a script may rely on. */
export function describeFlags(command, path = '') {
  const lines = [];
  for (const [at, argument] of command.registeredArguments.entries()) {
    lines.push(`${path} argument ${at + 1}${argument.variadic ? ' and more' : ''}`);
  }
  for (const option of command.options) {
    const takesValue = option.required || option.optional;
    for (const flag of [option.short, option.long].filter(Boolean)) {
      lines.push(`${path} ${flag}${takesValue ? ' VALUE' : ''}${option.variadic ? '...' : ''}`);
    }
    for (const choice of option.argChoices ?? []) lines.push(`${path} ${option.long} accepts ${choice}`);
    if (option.defaultValue !== undefined) lines.push(`${path} ${option.long} defaults to ${option.defaultValue}`);
    if (option.envVar) lines.push(`${path} ${option.long} reads ${option.envVar}`);
    if (!option.mandatory) lines.push(`${path} ${option.long} is optional`);
  }
  for (const subcommand of command.commands) {
    const name = `${path} ${subcommand.name()}`.trim();
    lines.push(name, ...describeFlags(subcommand, name));
  }
  return lines;
}
