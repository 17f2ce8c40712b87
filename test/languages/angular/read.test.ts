import { expect, test } from "vitest";
import { keysOf, manifest, messages, PIER_FINDINGS } from "../../support/code.js";
import { brief, scanFiles } from "../../support/engine.js";

const NGX = "@ngx-translate/core";
const TRANSLOCO = "@jsverse/transloco";
const project = (
  library: string,
  path: string,
  code: string,
  source: object = messages("pier.open", "pier.shut", "spare"),
) => ({
  "package.json": manifest("@angular/core", library),
  "src/assets/i18n/en.json": source,
  [`src/app/${path}`]: code,
});
const CORE = 'import { Component, inject } from "@angular/core";';

test.each([
  [
    NGX,
    "a.component.html",
    `@if (a) { {{ 'pier.open' | translate }} } @else { <b [title]="(b ? 'pier.shut' : 'pier.gone') | translate"></b> }`,
  ],
  [
    NGX,
    "a.component.html",
    `<p translate>pier.open</p><p [translate]="'pier.shut'"></p><p *ngIf="a" translate="pier.gone"></p><i translate="no">spare</i> a@b`,
  ],
  [
    NGX,
    "a.ts",
    `${CORE} @Component({ template: \`<p title="{{ 'pier.' + a | translate }}">{{ 'pier.gone' | translate }}</p>\` }) class A {}`,
  ],
  [
    NGX,
    "a.ts",
    `import { TranslateService } from "${NGX}"; class A { constructor(private words: TranslateService) { words.get("pier").subscribe(); } a() { this.words.instant("pier.gone"); } }`,
  ],
  [
    TRANSLOCO,
    "a.component.html",
    `<p *transloco="let say; prefix: 'pier'">{{ say('open') }}{{ say('gone') }}</p><b transloco="pier.shut"></b>`,
  ],
  [
    TRANSLOCO,
    "a.component.html",
    `<ng-template transloco let-t translocoRead="pier">{{ t('open') }}{{ t('shut') }}</ng-template>{{ 'pier.gone' | transloco }}`,
  ],
  [
    TRANSLOCO,
    "a.ts",
    `${CORE} import { translate, TranslocoService } from "${TRANSLOCO}"; translate("pier.open"); class A { words = inject(TranslocoService); a = [this.words.selectTranslate("pier.shut"), this.words.translate("pier.gone")]; }`,
  ],
])("%s, %s: %s", async (library, path, code) => {
  expect(await keysOf(project(library, path, code))).toEqual(PIER_FINDINGS);
});

test("a scope's keys start with its folder's name, or with its alias", async () => {
  const files = {
    ...project(
      TRANSLOCO,
      "a.component.html",
      "{{ 'top' | transloco }}{{ 'tideTable.high' | transloco }}{{ 'sea.low' | transloco }}",
      messages("top"),
    ),
    "src/assets/i18n/tide-table/en.json": messages("high", "low", "spare"),
    "src/app/routes.ts": 'provideTranslocoScope({ scope: "tide-table", alias: "sea" });',
  };
  expect(await keysOf(files)).toEqual(["orphan spare"]);
});

test("values and hardcoded text are found at their place in the template", async () => {
  const template = `<p title="High water">\n  {{ 'hail' | translate: { captain } }} Low water\n</p><b i18n>Marked text</b><b translate="hail" [translateParams]="{ pilot }">Hi there</b>`;
  const { diagnostics } = await scanFiles(project(NGX, "a.component.html", template, { hail: "Hi {{pilot}}" }));
  expect(brief(diagnostics)).toEqual([
    "error missing-values src/app/a.component.html:2:6",
    "warning jsx-text src/app/a.component.html:2:41",
    "warning jsx-attribute src/app/a.component.html:1:11",
  ]);
});

test("flat keys that start alike are no group", async () => {
  const files = project(NGX, "a.component.html", "{{ 'pier' | translate }}{{ 'pier.open' | translate }}", {
    "pier.open": "Open",
  });
  expect(await keysOf(files)).toEqual(["undefined pier"]);
});

test("an inline template that does not parse is searched, and its script is still checked", async () => {
  const code = `${CORE} const a = { template: "<p>{{ 'pier.open' | translate }} pier.shut</b>" }; this.translate.instant("pier.open"); this.translate.instant("pier.gone");`;
  expect(await keysOf(project(NGX, "a.ts", code))).toEqual(["orphan spare", "undefined? pier.gone"]);
});

test("an inline template may escape its quotes", async () => {
  const template = ["open", "shut", "gone"].map((name) => `{{ \\'pier.${name}\\' | translate }}`).join("");
  const code = `${CORE} @Component({ template: '<p>${template}</p>' }) class A {}`;
  expect(await keysOf(project(NGX, "a.ts", code))).toEqual(["orphan spare", "undefined pier.gone"]);
});
