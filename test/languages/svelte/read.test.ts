import { describe, expect, test } from "vitest";
import { keysOf, PIER_FINDINGS, pierProject } from "../../support/code.js";

describe("Svelte", () => {
  test.each([
    `<script>import { _ } from "svelte-i18n";</script>
     {#if a > 1}<p title="x {$_('pier.open')}">{$_("pier.shut", { values: { a: "}" } })}</p>{:else if b}{@html $_("pier.gone")}{/if}`,
    `<script lang="ts">import { t } from "svelte-i18n";</script>
     {#each all as { id }, i (id)}{@const key = \`pier.\${id}\`}<A {id} {...rest} on:click={() => $t(key)} />{/each}{$t("pier.gone")}`,
  ])("%s", async (code) => expect(await keysOf(pierProject("svelte-i18n", "A.svelte", code))).toEqual(PIER_FINDINGS));
});
