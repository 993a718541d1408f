let lastTurn: Promise<void> = Promise.resolve();

/**
 * Resolves when no one else has the turn, with a function that passes it on. The calculation takes turns with what
 * must not be caught half done by a formula that never ends: an open write would lock the store for every other tab.
 */
export async function takeTurn(): Promise<() => void> {
  const before = lastTurn;
  let passOn!: () => void;
  lastTurn = new Promise((resolve) => (passOn = resolve));
  await before;
  return passOn;
}
