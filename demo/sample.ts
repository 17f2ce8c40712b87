/** A small shop with three languages, and a pull request that reworks its checkout. */

const en = {
  cart: {
    greeting: "Welcome back, {{name}}!",
    items_one: "{{count}} item",
    items_other: "{{count}} items",
    total: "Total: {{amount}}",
  },
};
const de = {
  cart: {
    greeting: "Willkommen zurück, {{name}}!",
    items_one: "{{count}} Artikel",
    items_other: "{{count}} Artikel",
    total: "Summe: {{amount}}",
  },
};
const pl = {
  cart: {
    greeting: "",
    items_one: "{{count}} produkt",
    items_few: "{{count}} produkty",
    items_many: "{{count}} produktów",
    items_other: "{{count}} produktu",
    total: "Razem: {{amount}}",
  },
};

export const PROJECT = { "locales/en.json": en, "locales/de.json": de, "locales/pl.json": pl };

/** It translates a variable's name, forgets one language for a new text, and fills in an empty translation. */
export const CHANGE = {
  "locales/en.json": { cart: { ...en.cart, pay: "Pay now" } },
  "locales/de.json": { cart: { ...de.cart, total: "Gesamt: {{Betrag}}", pay: "Jetzt bezahlen" } },
  "locales/pl.json": { cart: { ...pl.cart, greeting: "Witaj ponownie, {{name}}!" } },
};
