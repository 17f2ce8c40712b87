import { expect, test } from "vitest";
import { reviewChange, scanFiles } from "../support/engine.js";

const TEXTS = {
  en: [
    "The bread is not ready to leave the oven",
    "You can change your order until the evening",
    "We could not find a shop in your town",
  ],
  de: [
    "Das Brot ist noch nicht fertig gebacken",
    "Du kannst die Bestellung bis zum Abend ändern",
    "Wir haben in deiner Stadt keinen Laden gefunden",
  ],
  es: [
    "El pan todavía no está listo para salir del horno",
    "Puedes cambiar el pedido hasta por la tarde",
    "No encontramos ninguna tienda en tu ciudad",
  ],
  pt: [
    "O pão ainda não está pronto para sair do forno",
    "Você pode alterar o seu pedido até à noite",
    "Não encontramos nenhuma loja em sua cidade",
  ],
  ru: [
    "Этот хлеб ещё не готов к выходу из печи",
    "Вы можете изменить свой заказ до вечера",
    "Мы не нашли ни одного магазина в вашем городе",
  ],
  uk: [
    "Цей хліб ще не готовий покинути піч пекарні",
    "Ви можете змінити своє замовлення до вечора",
    "Ми не знайшли жодної крамниці у вашому місті",
  ],
  "zh-CN": ["这个面包还没有烤好，请稍后再来", "您可以在晚上之前更改这个订单", "我们无法在您的城市里找到商店"],
  "zh-TW": ["這個麵包還沒有烤好，請稍後再來", "您可以在晚上之前更改這個訂單", "我們無法在您的城市裡找到商店"],
};
const messages = (language, prefix = "a") => Object.fromEntries(TEXTS[language].map((text, n) => [prefix + n, text]));

async function findingsFor(locale, language) {
  const { diagnostics } = await scanFiles({
    "locales/en.json": messages("en"),
    [`locales/${locale}.json`]: messages(language),
  });
  return diagnostics.filter(({ rule }) => rule === "wrong-language").map(({ message }) => message);
}

test.each([
  ["fr", "de", "in German"],
  ["pt-BR", "es", "in Spanish"],
  ["uk", "ru", "in Russian"],
  ["pl", "ru", "in Cyrillic script"],
  ["el", "de", "in Latin script"],
  ["sr-Latn", "ru", "in Cyrillic script"],
  ["ja", "zh-CN", "in Chinese"],
  ["zh-TW", "zh-CN", "in Simplified script"],
])("reports a file for %s that holds %s, once", async (locale, language, words) => {
  expect(await findingsFor(locale, language)).toEqual([expect.stringContaining(words)]);
});

test.each([
  ...Object.keys(TEXTS)
    .slice(1)
    .map((it) => [it, it]),
  ["gl", "pt"],
  ["lad", "es"],
  ["zh", "zh-CN"],
  ["zh-TR", "zh-TW"],
  ["de", "en"],
])("says nothing of a file for %s that holds %s", async (locale, language) => {
  expect(await findingsFor(locale, language)).toEqual([]);
});

test("a review judges the texts that a change wrote, however sound the rest of the file is", async () => {
  const all = (language) => ({ ...messages(language), ...messages(language, "b"), ...messages(language, "c") });
  const files = { "locales/en.json": all("en"), "locales/pt.json": all("pt") };
  const { remarks, conclusion } = await reviewChange(files, {
    "locales/pt.json": { ...all("pt"), ...messages("es", "b") },
  });
  expect([conclusion, remarks]).toMatchObject([
    "success",
    [{ rule: "wrong-language", filePath: "locales/pt.json", line: 5 }],
  ]);
});

test("a language that is transcribed into Latin letters is taken for no other", async () => {
  expect(await findingsFor("be-Latn", "es")).toEqual([]);
  expect(await findingsFor("be-Latn", "ru")).toHaveLength(1);
});
