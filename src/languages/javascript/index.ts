import type { LanguagePlugin } from "../../model/language.js";
import type { Manifest } from "../../model/packages.js";

export const javascript: LanguagePlugin = {
  id: "javascript",
  names: ["JavaScript", "TypeScript"],
  paths: /\.([cm]?[jt]s|[jt]sx)$/i,
  catalogPaths: /\.(json[5c]?|ya?ml|[cm]?[jt]sx?)$/i,
  manifest: { fileName: "package.json", read: readManifest },
  load: () => import("./language.js"),
};

function readManifest(text: string): Manifest {
  try {
    const { name, dependencies, devDependencies, peerDependencies } = JSON.parse(text);
    const all = { ...dependencies, ...devDependencies, ...peerDependencies };
    return { name: typeof name === "string" ? name : "", dependencies: new Set(Object.keys(all)) };
  } catch {
    return { name: "", dependencies: new Set() }; // It still marks where a package starts.
  }
}
