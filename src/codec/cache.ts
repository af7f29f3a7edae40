/** The value that a map holds for a key, which is made and kept the first time that it is asked for. */
export function cached<Key, Made>(
  map: Pick<Map<Key, Made>, 'get' | 'has'> & { set(key: Key, value: Made): unknown },
  key: Key,
  create: (key: Key) => Made,
): Made {
  if (!map.has(key)) map.set(key, create(key));
  return map.get(key) as Made;
}
