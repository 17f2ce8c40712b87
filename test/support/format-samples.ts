/** Builders for files in the platforms' formats. Each writes one entry to a line, after the lines that it states. */

/** Entries start on line 3. */
export function androidFile(...resources: string[]) {
  const root =
    '<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2" xmlns:tools="http://schemas.android.com/tools">';
  return `<?xml version="1.0" encoding="utf-8"?>\n${root}\n${resources.join("\n")}\n</resources>\n`;
}

export const androidString = (name: string, text: string, attributes = "") =>
  `<string name="${name}"${attributes}>${text}</string>`;

/** Its forms start on the line after its own. */
export function androidPlural(name: string, forms: object) {
  const items = Object.entries(forms).map(([quantity, text]) => `<item quantity="${quantity}">${text}</item>`);
  return [`<plurals name="${name}">`, ...items, "</plurals>"].join("\n");
}

export function stringsFile(texts: object) {
  return Object.entries(texts)
    .map(([key, text]) => `${JSON.stringify(key)} = ${JSON.stringify(text)};\n`)
    .join("");
}

/** The format is on line 4, and the first variable's forms start on line 6. */
export function stringsdictFile(key: string, format: string, variables: object) {
  const pair = (name, text) => `<key>${name}</key><string>${text}</string>`;
  const rule = pair("NSStringFormatSpecTypeKey", "NSStringPluralRuleType") + pair("NSStringFormatValueTypeKey", "d");
  const rules = Object.entries(variables).flatMap(([name, forms]) => [
    `<key>${name}</key><dict>${rule}`,
    ...Object.entries(forms).map(([label, text]) => pair(label, text)),
    "</dict>",
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">',
    `<plist version="1.0"><dict><key>${key}</key><dict>`,
    pair("NSStringLocalizedFormatKey", format),
    ...rules,
    "</dict></dict></plist>\n",
  ].join("\n");
}

/** A text becomes a translated unit; an object stays as it is. */
export function unit(value, state = "translated") {
  return typeof value === "string" ? { stringUnit: { state, value } } : value;
}

const units = (forms: object) => Object.fromEntries(Object.entries(forms).map(([name, value]) => [name, unit(value)]));

export const variedBy = (kind: string, forms: object) => ({ variations: { [kind]: units(forms) } });
export const localized = (byLocale: object, more = {}) => ({ ...more, localizations: units(byLocale) });

export function stringCatalog(strings: object, sourceLanguage = "en") {
  return `${JSON.stringify({ sourceLanguage, strings, version: "1.0" }, null, 2)}\n`;
}

/** Units start on line 4. */
export function xliffFile(attributes: string, ...units: string[]) {
  const root = '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">';
  return `<?xml version="1.0"?>\n${root}\n<file ${attributes}><body>\n${units.join("\n")}\n</body></file>\n</xliff>\n`;
}

export function transUnit(id: string, source: string, target?: string, state?: string) {
  const translation = target === undefined ? "" : `<target${state ? ` state="${state}"` : ""}>${target}</target>`;
  return `<trans-unit id="${id}"><source>${source}</source>${translation}</trans-unit>`;
}

/** XLIFF 2.0 as Angular writes it. Units start on line 3. */
export function xliff2File(...units: [id: string, source: string, target?: string][]) {
  const written = units.map(
    ([id, source, target]) =>
      `<unit id="${id}"><segment><source>${source}</source>${target === undefined ? "" : `<target>${target}</target>`}</segment></unit>`,
  );
  return `<xliff version="2.0" srcLang="en">\n<file id="ngi18n" original="ng.template">\n${written.join("\n")}\n</file></xliff>\n`;
}

/** Resources start on line 3. A name that starts with `<` is written as it is. */
export function resxFile(texts: object) {
  const written = Object.entries(texts).map(([name, text]) =>
    name.startsWith("<") ? name : `  <data name="${name}" xml:space="preserve"><value>${text}</value></data>`,
  );
  return `<?xml version="1.0" encoding="utf-8"?>\n<root>\n${written.join("\n")}\n</root>\n`;
}

/** Messages start on line 4. */
export function qtFile(...messages: string[]) {
  return `<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<TS version="2.1"><context><name>Main</name>\n${messages.join("\n")}\n</context></TS>\n`;
}

/** A list of texts makes it a plural. */
export function qtMessage(source: string, translation: string | string[], type?: string) {
  const isPlural = Array.isArray(translation);
  const text = isPlural ? translation.map((form) => `<numerusform>${form}</numerusform>`).join("") : translation;
  return `<message${isPlural ? ' numerus="yes"' : ""}><source>${source}</source><translation${type ? ` type="${type}"` : ""}>${text}</translation></message>`;
}

export const ANGULAR = 'source-language="en" original="ng2.template"';
export const SYMFONY = 'source-language="en" original="file.ext"';

const ANGULAR_NAME = '<x id="INTERPOLATION" equiv-text="{{ name }}"/>';
const ANGULAR_2_NAME = '<ph id="0" equiv="INTERPOLATION" disp="{{ name }}"/>';

/**
 * One small, sound project for each format. In the file at `path`, the German greeting on `line` holds `placeholder`,
 * and no other text of that file has `Grüß ` before one.
 */
export const SAMPLE_PROJECTS = {
  xcstrings: {
    path: "App/Localizable.xcstrings",
    placeholder: "%@",
    line: 19,
    files: {
      "App/Localizable.xcstrings": stringCatalog({
        Shop: localized({ de: "Laden" }),
        "Hello %@": localized({ de: "Grüß %@" }),
      }),
    },
  },
  strings: {
    path: "App/de.lproj/Localizable.strings",
    placeholder: "%@",
    line: 3,
    files: {
      "App/en.lproj/Localizable.strings": stringsFile({ title: "Shop", hello: "Hello %@" }),
      "App/de.lproj/Localizable.strings": `/* Titel */\n${stringsFile({ title: "Laden", hello: "Grüß %@" })}`,
    },
  },
  stringsdict: {
    path: "App/de.lproj/Plurals.stringsdict",
    placeholder: "%d",
    line: 7,
    files: {
      "App/en.lproj/Plurals.stringsdict": stringsdictFile("hello", "%#@n@", {
        n: { one: "Hello you", other: "Hello %d" },
      }),
      "App/de.lproj/Plurals.stringsdict": stringsdictFile("hello", "%#@n@", {
        n: { one: "Hallo du", other: "Grüß %d" },
      }),
    },
  },
  android: {
    path: "app/res/values-de/strings.xml",
    placeholder: "%1$s",
    line: 4,
    files: {
      "app/res/values/strings.xml": androidFile(
        androidString("title", "Shop"),
        androidString("hello", 'Hello <xliff:g id="a">%1$s</xliff:g>'),
      ),
      "app/res/values-de/strings.xml": androidFile(
        androidString("title", "Laden"),
        androidString("hello", "Grüß %1$s"),
      ),
    },
  },
  arb: {
    path: "lib/l10n/app_de.arb",
    placeholder: "{name}",
    line: 4,
    files: {
      "lib/l10n/app_en.arb": '{"title": "Shop", "hello": "Hello {name}", "@hello": {"placeholders": {"name": {}}}}\n',
      "lib/l10n/app_de.arb": '{\n"@@locale": "de",\n"title": "Laden",\n"hello": "Grüß {name}"\n}\n',
    },
  },
  "xliff 1.2": {
    path: "src/locale/messages.de.xlf",
    placeholder: ANGULAR_NAME,
    line: 5,
    files: {
      "src/locale/messages.xlf": xliffFile(ANGULAR, transUnit("1", "Shop"), transUnit("2", `Hello ${ANGULAR_NAME}`)),
      "src/locale/messages.de.xlf": xliffFile(
        ANGULAR,
        transUnit("1", "Shop", "Laden"),
        transUnit("2", `Hello ${ANGULAR_NAME}`, `Grüß ${ANGULAR_NAME}`),
      ),
    },
  },
  "xliff 2.0": {
    path: "web/locale/messages.de.xlf",
    placeholder: ANGULAR_2_NAME,
    line: 4,
    files: {
      "web/locale/messages.xlf": xliff2File(["1", "Shop"], ["2", `Hello ${ANGULAR_2_NAME}`]),
      "web/locale/messages.de.xlf": xliff2File(
        ["1", "Shop", "Laden"],
        ["2", `Hello ${ANGULAR_2_NAME}`, `Grüß ${ANGULAR_2_NAME}`],
      ),
    },
  },
  properties: {
    path: "src/main/resources/messages_de.properties",
    placeholder: "{0}",
    line: 4,
    files: {
      "src/main/resources/messages.properties": "title=The shop\nhello=Hello {0}\n",
      "src/main/resources/messages_de.properties": "# Titel\ntitle=Der \\\n  Laden\nhello=Grüß {0}\n",
    },
  },
  toml: {
    path: "i18n/de.toml",
    placeholder: "{{ .Name }}",
    line: 4,
    files: {
      "i18n/en.toml": 'title = "Shop"\n[hello]\nother = "Hello {{ .Name }}"\n',
      "i18n/de.toml": 'title = "Laden"\n\n[hello]\nother = "Grüß {{ .Name }}"\n',
    },
  },
  php: {
    path: "lang/de/shop.php",
    placeholder: ":name",
    line: 4,
    files: {
      artisan: "",
      "lang/en/shop.php": "<?php\nreturn ['title' => 'Shop', 'hello' => 'Hello :name'];\n",
      "lang/de/shop.php": `<?php\nreturn [\n  'title' => 'Laden',\n  'hello' => "Grüß :name",\n];\n`,
    },
  },
  resx: {
    path: "Shop/Properties/Resources.de.resx",
    placeholder: "{0}",
    line: 4,
    files: {
      "Shop/Properties/Resources.resx": resxFile({ Title: "Shop", Hello: "Hello {0}" }),
      "Shop/Properties/Resources.de.resx": resxFile({ Title: "Laden", Hello: "Grüß {0}" }),
    },
  },
  qt: {
    path: "translations/shop_de.ts",
    placeholder: "%1",
    line: 5,
    files: {
      "translations/shop.ts": qtFile(qtMessage("Shop", "", "unfinished"), qtMessage("Hello %1", "", "unfinished")),
      "translations/shop_de.ts": qtFile(qtMessage("Shop", "Laden"), qtMessage("Hello %1", "Grüß %1")),
    },
  },
  fluent: {
    path: "texts/de/shop.ftl",
    placeholder: "{ $name }",
    line: 4,
    files: {
      "texts/en/shop.ftl": "title = The\n  shop\nhello = Hello { $name }\n",
      "texts/de/shop.ftl": "# Titel\ntitle = Laden\n\nhello = Grüß { $name }\n",
    },
  },
  ini: {
    path: "conf/locale/locale_de.ini",
    placeholder: "%s",
    line: 4,
    files: {
      "conf/locale/locale_en.ini": "[shop]\ntitle = Shop\nhello = Hello %s\n",
      "conf/locale/locale_de.ini": '; Titel\n[shop]\ntitle = Laden\nhello = "Grüß %s"\n',
    },
  },
  module: {
    path: "src/locales/de.ts",
    placeholder: "{{name}}",
    line: 3,
    files: {
      "src/locales/en.ts": 'export default { title: "Shop", hello: "Hello {{name}}" } as const;\n',
      "src/locales/de.ts":
        'const de: Messages = {\n  title: "Laden",\n  hello: "Grüß {{name}}",\n};\nexport default de;\n',
    },
  },
};

/** The change that takes the placeholder out of a sample's German greeting. */
export function withoutPlaceholder({ files, path, placeholder }) {
  return { [path]: files[path].replace(`Grüß ${placeholder}`, "Grüß dich") };
}

/** The line of a text that first holds `part`. */
export function lineOf(text: string, part: string) {
  return text.split("\n").findIndex((line) => line.includes(part)) + 1;
}
