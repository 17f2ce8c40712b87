import { expect, test } from "vitest";
import { entriesIn, readFile } from "../../support/documents.js";
import { catalogsIn, findingsIn, INVALID, MISMATCH } from "../../support/platforms.js";

const bundle = (source: string, translation) => ({
  "res/messages.properties": source,
  "res/messages_fr.properties": translation,
});
const TEXT = "title=The shop\nbye=Good bye\n";

test.each(["\n", "\r\n", "\r"])("reads separators, escapes and continued lines that end in %j", async (end) => {
  const lines = ["! no=entry \\", "a : 1", "b\\ c 2\\t\\u00e9", "d=\\", "  x \\", "  y\\\\", "e"];
  expect(await entriesIn("m.properties", lines.join(end))).toEqual([
    "a=1@2:5",
    "b c=2\té@3:6",
    "d=x y\\@5:3",
    "e=@7:2",
  ]);
});

test("reads UTF-8, and else Latin-1", async () => {
  for (const encoding of ["utf8", "latin1"]) {
    expect(await entriesIn("m.properties", Buffer.from("a=Grüße", encoding))).toEqual(["a=Grüße@1:3"]);
  }
});

test("a file that Latin-1 garbles gets a warning", async () => {
  const mixed = Buffer.concat([Buffer.from("m=Grüße"), Buffer.from(" é", "latin1")]);
  for (const bytes of [mixed, Buffer.from("m=\xcf\xf0\xe8\xe2\xe5\xf2", "latin1")]) {
    expect(await findingsIn(bundle("m=Hi", bytes))).toContain("warning invalid-file");
  }
  expect(await findingsIn(bundle("m=Hi", Buffer.from("# \xcf\xf0\xe8\xe2\nm=Größe « créée »", "latin1")))).toEqual([]);
});

test("a malformed escape makes the file unreadable, but not in a comment or after a backslash", async () => {
  expect((await readFile("m.properties", "a=1\nb=C:\\users")).faults).toMatchObject([
    { line: 2, column: 5, isFatal: true },
  ]);
  expect((await readFile("m.properties", "# C:\\users\nb=C:\\\\users")).faults).toEqual([]);
});

const FILES = "{0,choice,0#no files|1#one file|1<{0,number} files}";

test.each([
  ["Hi {0}, {1}", "{1}, l''ami {0}", []],
  ["From {0} to {0}", "De {0} à {1}", []],
  ["It's here", "C'est l'endroit {", []],
  ["Type '{' for {0}", "Tape '{' pour {0}", []],
  ["Open '{0}'", "Ouvrir « {0} »", []],
  ["{0} files", FILES, []],
  [FILES, "{0} fichiers", []],
  ["{0,choice,1#file|1<files}", "fichiers", []],
  ["Write a list as {1,3,4}", "Écris l'ensemble {1,3,4}", []],
  ["From {min} to {max}", "De {min} jusqu'à {max}", []],
  ["%s is %d%% done", "%2$d %% de l'objet %1$s", []],
  ["{0, plural, one {# cat} other {# cats}}", "{0, plural, one {# chat} other {# chats}}", []],
  ["Hi {0}", "Salut l'ami {0}", MISMATCH],
  ["Hi {0}", "Salut {1}", MISMATCH],
  [FILES, "{0,choice,0#aucun|1<des fichiers}", MISMATCH],
  ["On {0,date}", "Le {0,number}", MISMATCH],
  ["From {min} to {max}", "De {min}", MISMATCH],
  ["%s has %d", "%d a %s", MISMATCH],
  ["Hi {0}", "Salut {0", INVALID],
  ["Hi {0}", "Salut { 0 }", INVALID],
  ["Hi {0,number}", "Salut {0,nombre}", INVALID],
  ["On {0,date,short}", "Le {0,date,d MMMM 'environ'} {0,time,LONG}", []],
  ["On {0,date,short}", "Le {0,date,court}", INVALID],
  ["On {0,date,dd/MM/yyyy}", "Le {0,date,jj/MM/aaaa}", INVALID],
  [FILES, "{0,choice,un#fichier}", INVALID],
  ["Hi {0}", "{0} n'est pas là", ["warning invalid-message m"]],
  ["Can't open {0}", "Impossible d''ouvrir {0}", ["warning invalid-message m"]],
])("%s translated as %s", async (source, translation, findings) => {
  expect(await findingsIn(bundle(`m=${source}`, `m=${translation}`))).toEqual(findings);
});

test("the base is the source beside an empty English file, and English beside an empty base", async () => {
  const files = bundle("m=Hi {0}", "m=Salut");
  expect(await findingsIn({ ...files, "res/messages_en.properties": "# Empty" })).toEqual(MISMATCH);
  expect(
    await findingsIn({ ...files, "res/messages.properties": "", "res/messages_en.properties": "m=Hi {0}" }),
  ).toEqual(MISMATCH);
});

test("each bundle is a catalog, and settings are none", async () => {
  const settings = "db.url=jdbc:h2:mem\ndb.user=sa\ndebug=true\n";
  const texts = ["Login", "Login_pt_BR", "Login_iw", "my_app_messages_en", "my_app_messages_zh_Hant_TW"].map((name) => [
    name,
    TEXT,
  ]);
  const others = ["application", "application-de", "db", "db_it", "gradle"].map((name) => [name, settings]);
  const files = Object.fromEntries(
    [...texts, ...others].map(([name, text]) => [`res/de/acme/${name}.properties`, text]),
  );
  expect(await catalogsIn(files)).toEqual([
    "res/de/acme/Login_{locale}.properties en: he pt-BR",
    "res/de/acme/my_app_messages_{locale}.properties en: zh-Hant-TW",
  ]);
});

test("a configured pattern takes in the base", async () => {
  const config = "catalogs:\n  - pattern: res/messages_{locale}.properties";
  expect(await findingsIn({ ...bundle("m=Hi {0}", "m=Salut"), ".i18n-doctor.yml": config })).toEqual(MISMATCH);
});

test("the lines of a merge conflict are not taken for keys", async () => {
  const conflict = "<<<<<<< ours\nm=Salut\n=======\nm=Bonjour\n>>>>>>> theirs\n";
  expect(await findingsIn(bundle("m=Hi", conflict))).toEqual(["error invalid-file"]);
});
