import { generatedPages } from "./docs/pages";
import { ROOT, writeFiles } from "./files";

writeFiles(ROOT, generatedPages());
