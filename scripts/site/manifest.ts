/** The manifest with the package's version, in Office's four parts. A higher one refreshes Excel's cache. */
export function versionedManifest(manifest: string, packageVersion: string): string {
  const release = packageVersion.replace(/[-+].*/, "");
  return manifest.replace(/<Version>.*<\/Version>/, `<Version>${release}.0</Version>`);
}
