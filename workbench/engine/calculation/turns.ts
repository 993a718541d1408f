let lastTurn: Promise<void> = Promise.resolve();

/**
 * A lock that the calculation shares with saving and drawing. It resolves, once the lock is free, to the function
 * that releases it. Without it, a formula that never ends could block the page in the middle of a save, and that
 * would lock the store for every other tab.
 */
export async function takeTurn(): Promise<() => void> {
  const before = lastTurn;
  let endTurn!: () => void;
  lastTurn = new Promise((resolve) => (endTurn = resolve));
  await before;
  return endTurn;
}
