export default function globalTeardown() {
  return (globalThis as any).endTestRun();
}
