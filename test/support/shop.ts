/** A small project in three locales, for the tests of reviews. */

export const [EN, DE, FR, CONFIG] = ["locales/en.json", "locales/de.json", "locales/fr.json", ".i18n-doctor.yml"];
export const en = { title: "Shop", hello: "Hello {{name}}", pay: "Pay" };
export const de = { title: "Laden", hello: "Hallo {{name}}", pay: "Zahlen" };
export const SHOP = { [EN]: en, [DE]: de, [FR]: de };
export const BROKEN = { [DE]: { ...de, hello: "Hallo" } };
export const LATER = { ...SHOP, [CONFIG]: "translations: later\n" };
const { pay: _, ...rest } = de;
export const deWithoutPay = rest;
