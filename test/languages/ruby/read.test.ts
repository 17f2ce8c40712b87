import { expect, test } from "vitest";
import { keyFindings, keysIntroduced, keysOf } from "../../support/code.js";
import { brief, scanFiles } from "../../support/engine.js";

const project = (source: string, files: object) => ({
  Gemfile: 'gem "rails"\n',
  "config/locales/en.yml": `en:\n${source.replace(/^/gm, "  ")}\n`,
  ...files,
});
const PIER = "piers:\n  show:\n    open: Open\n    shut: Shut\n  spare: Spare";

test.each([
  [
    "app/views/piers/show.html.erb",
    `é<%= t(".open") %><% if a # why %><%= t '.shut' -%><% end %><%# t("piers.spare") %><%= t(".gone") %>`,
  ],
  [
    "app/views/piers/show.html.erb",
    `<%= render "row", form: %><%= render "row", t(".open") %><% case a %><% when 1 %><%= t(".shut") + t(".gone") %><% end %>`,
  ],
  [
    "app/components/a.rb",
    't(:open, scope: ".show"); t(:shut, scope: ".#{side}"); t(:own, scope: ".show"); t("piers.show.gone")',
  ],
  ["lib/a.rb", 't("piers.%{page}.open" % { page: }); t("piers.%s.shut" % page); t("piers.show.gone")'],
  ["lib/a.rb", `# i18n-tasks-use t('piers.show.open')\nt("piers.show.gone"); t("piers.show.shut")`],
  ["lib/a.rb", 'key = [:piers, page, *rest].join("."); t(key); t("piers.show.gone")'],
  ["lib/a.rb", 't(:open, **options); t("shut", options); t("piers.show.gone")'],
  ["lib/a.rb", 't("piers.show.open."); t("piers..show.shut"); t("piers.show.gone")'],
  ["app/views/piers/_show.json.jbuilder", 'json.a t(a ? ".open" : ".shut"); t(".gone")'],
  [
    "app/controllers/piers_controller.rb",
    'class A\ndef show = t(".open") + t(".gone")\nprivate\ndef check = t(".shut")\nend',
  ],
  [
    "app/models/pier.rb",
    'I18n.t(:open, scope: %i[piers show]); I18n.t("gone", scope: "piers.show"); t("x", default: :"piers.show.shut")',
  ],
  [
    "lib/pier.rb",
    'I18n.t("piers.show.#{state}"); ::I18n.t!("piers.show.gone"); t("piers.none", default: ""); t("date.formats.long")',
  ],
  [
    "app/helpers/pier_helper.rb",
    't("piers.show").each {}; t(".other"); I18n.t("piers.show.gone")\nt("piers.x") # i18n-ignore',
  ],
])("%s", async (path, code) => {
  expect(await keysOf(project(PIER, { [path]: code }))).toEqual(["orphan piers.spare", "undefined piers.show.gone"]);
});

test("a call is found in a branch of a `case`, and in a longer string", async () => {
  const code = 'case a\nwhen 1 then "* " + t("piers.show.open") + "!"\nwhen 2 then "#{t("piers.show.shut")}!"\nend';
  expect(await keysOf(project(PIER, { "lib/a.rb": code }))).toEqual(["orphan piers.spare"]);
});

test.each([
  ["haml", `%p= t('.open')\n%a{title: t(".shut")} Don't\n= link_to t('.gone'), root_path`],
  ["haml", `%p é #{t '.open'} (#{t(".shut", a: "#{b(")")}")})\n= t '.gone',\n  a: 1`],
  [
    "haml",
    `-# t('.old')\n  = t('.older')\n:javascript\n  t('js.key')\n%p {{ t('vue.key') }}\n= t('.open') + t('.shut') + t('.gone')`,
  ],
  ["haml", `= t('.open') + t('.shut')\n-# i18n-ignore\n= t('.known')\n- note = I18n.t(:gone, scope: "piers.show")`],
  ["slim", `p = t('.open')\n/ t('.old')\njavascript:\n  t('js.key')\na title=t('.shut') = t '.gone'`],
])("the calls in %s are read: %s", async (extension, code) => {
  const files = { [`app/views/piers/show.html.${extension}`]: code };
  expect(await keysOf(project(PIER, files))).toEqual(["orphan piers.spare", "undefined piers.show.gone"]);
});

test("a call in Haml is held to its values, unless it passes none and its text is handed on", async () => {
  const code =
    "%p= t('hail', port: a)\n%p.wide= t('hail')\n%p= t('hail') % crew\n= fill(t('hail'))\n- a = t('hail')\ndata-hail= t('hail')";
  const { diagnostics } = await scanFiles(project('hail: "Hi %{pilot}"', { "app/views/a.html.haml": code }));
  expect(brief(diagnostics)).toEqual([
    "error missing-values app/views/a.html.haml:1:7",
    "error missing-values app/views/a.html.haml:2:12",
  ]);
});

test("Haml whose calls cannot be cut out is searched, lazy keys included, and the report says so", async () => {
  const files = { "app/views/piers/show.html.haml": "%p= t('.open' 'a' b)", "app/a.rb": 't("piers.show.shut")' };
  const { diagnostics, notes } = await scanFiles(project(PIER, files));
  expect(keyFindings(diagnostics)).toEqual(["orphan piers.spare"]);
  expect(notes.join()).toContain("`undefined-keys` was skipped for 1 template (`.haml`)");
});

test("what Rails, a mailer, an heir or a gem reads is no orphan", async () => {
  const source = `${PIER}\nactiverecord:\n  models:\n    pier: Pier\ntide_mailer:\n  warn:\n    subject: Tide\n    body: High\nsome_gem:\n  a: A`;
  const files = {
    "app/mailers/tide_mailer.rb": 'class TideMailer\ndef warn = mail(body: t(".body"))\nend',
    "app/controllers/base_controller.rb": 'class BaseController\ndef show = t(".open") + t(".shut")\nend',
    "app/controllers/piers_controller.rb": "class PiersController < BaseController\nend",
  };
  expect(await keysOf(project(source, files))).toEqual(["orphan piers.spare"]);
});

test("values are held to the message, at their place in the file", async () => {
  const view = `<p>⚓</p>\n<%= "é" + t("hail", captain: a) %><%= t("hail", pilot:) %><%= t("hail", **crew) %>\n<%= t("hail") %><%= t("hail") % crew %>`;
  const { diagnostics } = await scanFiles(project("hail: Hi %{pilot}", { "app/views/a/b.html.erb": view }));
  expect(brief(diagnostics)).toEqual([
    "error missing-values app/views/a/b.html.erb:2:13",
    "error missing-values app/views/a/b.html.erb:3:7",
  ]);
});

test("Ruby and scripts are each held to their own catalog", async () => {
  const files = {
    "package.json": { dependencies: { i18next: "*" } },
    "web/locales/en.json": { dock: "Dock" },
    "web/a.js": 'import { t } from "i18next"; t("dock");',
    "app/a.rb": 't("piers.show"); t("piers.spare"); t("dock")',
  };
  expect(brief((await scanFiles(project(PIER, files))).diagnostics)).toEqual(["error undefined-keys app/a.rb:1:38"]);
});

test("a key that Rails reads but never supplies is undefined in a group that the project has", async () => {
  const asked = ["boat.name", "boat.mast", "user.email", "user.watch", "order.total"].map(
    (key) => `activerecord.attributes.${key}`,
  );
  const files = {
    Gemfile: 'gem "rails"',
    "config/locales/en.yml": `en:
  activerecord: { attributes: { boat: { name: Name }, user: { rank: Rank } } }
  errors: { messages: { sunk: Sunk }, lost: { title: Lost } }`,
    "app/helpers/a.rb": [
      ...asked,
      "errors.messages.blank",
      "errors.messages.sunk",
      "errors.lost.title",
      "errors.lost.body",
    ]
      .map((key) => `t("${key}")`)
      .join("\n"),
  };
  expect(await keysOf(files)).toEqual([
    "undefined activerecord.attributes.boat.mast",
    "undefined activerecord.attributes.user.watch",
    "undefined errors.lost.body",
  ]);
});

test.each([
  [12, ["undefined gone"]],
  [2, []],
])("a script that finds %i keys in the Rails catalog is held to it, or not", async (count, expected) => {
  const keys = Array.from({ length: count }, (_, n) => `berth${n}`);
  const files = {
    Gemfile: 'gem "rails"',
    "config/locales/en.yml": `en: { ${keys.map((key) => `${key}: Berth`).join(", ")} }`,
    "app/helpers/a.rb": 't("berth0")',
    "app/javascript/a.js": [...keys, "gone"].map((key) => `I18n.t("${key}");`).join(""),
  };
  expect(await keysOf(files)).toEqual(expected);
});

test("a key in a gem's scope is missed where the project keeps its neighbours, or had it at the base", async () => {
  const asked = ["crew.hire", "crew.pay", "crew.gone", "dashboard", "logout", "filters.clear"];
  const files = {
    Gemfile: 'gem "rails"',
    "config/locales/en.yml": "en:\n  active_admin: { crew: { hire: Hire, pay: Pay }, logout: Leave }",
    "app/admin/a.rb": asked.map((key) => `I18n.t("active_admin.${key}")`).join("\n"),
  };
  expect(await keysOf(files)).toEqual(["undefined? active_admin.crew.gone"]);
  const change = { "config/locales/en.yml": "en:\n  active_admin: { crew: { hire: Hire, pay: Pay } }" };
  expect(await keysIntroduced(files, change)).toEqual(["undefined? active_admin.logout"]);
});

const SCOPED = "def translate(key) = I18n.t(key, scope: own_scope)";
const CALLS = "translate(:open); translate(late ? key : other); key = :shut; translate(:gone)";

test.each([
  ["its own file", { "lib/pier.rb": `class Pier\n${SCOPED}\ndef show\n${CALLS}\nend\nend` }],
  ["a module", { "lib/scoped.rb": `module Scoped\n${SCOPED}\nend`, "lib/pier.rb": CALLS }],
  [
    "a superclass",
    { "lib/berth.rb": `class Berth\n${SCOPED}\nend`, "lib/pier.rb": `class Pier < Berth\n${CALLS}\nend` },
  ],
])("a `translate` that %s defines may add any scope", async (_, files) => {
  expect(await keysOf(project(PIER, files))).toEqual(["orphan piers.spare", "undefined? gone"]);
});

test.each([
  ["another class's", `class Buoy\n${SCOPED}\nend`],
  ["one that wraps the inherited method", "module Trimmed\ndef translate(key) = super.strip\nend"],
])("%s `translate` leaves a call to Rails", async (_, code) => {
  const files = { "lib/other.rb": code, "lib/pier.rb": 'translate("piers.show"); translate("piers.show.gone")' };
  expect(await keysOf(project(PIER, files))).toEqual(["orphan piers.spare", "undefined piers.show.gone"]);
});

test("a folder of views with layouts of its own may be searched as their root", async () => {
  const files = {
    "app/views/dark/layouts/main.html.erb": "<%= yield %>",
    "app/views/dark/piers/show.html.erb": '<%= t(".open") + t(".shut") + t(".gone") %>',
  };
  expect(await keysOf(project(PIER, files))).toEqual(["orphan piers.spare", "undefined piers.show.gone"]);
});

test("a template in a string uses keys", async () => {
  const files = { "lib/a.rb": `t("piers.show.open")\nPAGE = <<~HTML\n<b><%= t('piers.show.shut') %></b>\nHTML\n` };
  expect(await keysOf(project(PIER, files))).toEqual(["orphan piers.spare"]);
});

test("a call's scope stands before the whole of a lazy key", async () => {
  const files = {
    "app/views/show.html.haml": `= t(".open", scope: "piers")\n= t :'piers.show.shut'\n= t :'piers.show.gone'`,
  };
  expect(await keysOf(project(PIER, files))).toEqual(["orphan piers.spare", "undefined piers.show.gone"]);
});

test.each([
  ["I18n.backend = I18n::Backend::Chain.new(cms, I18n.backend)", "undefined?"],
  ["config.i18n.fallbacks = [:es, :en]", "undefined?"],
  ["config.i18n.fallbacks = [:en]", "undefined"],
  ["config.messages.backend = :i18n", "undefined"],
])("an absent key beside %s", async (setup, finding) => {
  const files = { "config/application.rb": setup, "lib/a.rb": 't("piers.show"); t("piers.spare"); t("piers.gone")' };
  expect(await keysOf(project(PIER, files))).toEqual([`${finding} piers.gone`]);
});

test("of the group `support`, Rails has only a few keys", async () => {
  const files = { "lib/a.rb": 't("support.help"); t("support.gone"); t("support.array.words_connector")' };
  expect(await keysOf(project("support:\n  help: Help", files))).toEqual(["undefined support.gone"]);
});
