/** The list without the item if it has it, and else with the item at its end. */
export function toggled<Item>(list: Item[], item: Item): Item[] {
  return list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
}

export function nodesIn<Node>(items: { node: Node }[]): Node[] {
  return items.map(({ node }) => node);
}

export function totalCost(items: { cost: number }[]): number {
  return items.reduce((sum, { cost }) => sum + cost, 0);
}

/** Works `compute` out once for each object, and keeps the result for as long as that object lives. */
export function memoized<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
