export default function globalTeardown() {
  return (globalThis as any).testRun.end();
}
