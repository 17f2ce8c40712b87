import fc from "fast-check";
import { expect, test } from "vitest";
import { parse as parseSvelte } from "../../../src/languages/svelte/read.js";
import { parse as parseVue } from "../../../src/languages/vue/read.js";

test("no markup makes the component reader throw or misplace a finding", async () => {
  const tokens =
    `<template> </template> <script> </script> <p </p> > /> < {{ }} { } {#each {#if {/if} {:else} {@const as
    :a= v-for= #b= title= " ' = <!-- --> $t('k') Words in ( ) \``.split(/\s+/);
  const markup = fc.array(fc.constantFrom(...tokens, " ", "\n"), { maxLength: 40 }).map((parts) => parts.join(""));
  const property = fc.asyncProperty(markup, fc.constantFrom("vue", "svelte"), async (body, kind) => {
    const text = kind === "vue" ? `<template>${body}` : body;
    const parse = kind === "vue" ? parseVue : parseSvelte;
    const { module, texts } = await parse({ text, extension: `.${kind}`, functions: [] });
    const lines = text.split("\n");
    for (const { line, column } of [...(module?.sites ?? []), ...texts])
      expect(lines[line - 1][column - 1]).toMatch(/\S/);
  });
  await fc.assert(property, { seed: 4, numRuns: 1500 });
});
