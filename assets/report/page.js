// The HTML report's behaviour. It is inlined in the page, and gives repository text to the DOM only as text.
// `pack` in src/report/html/findings.ts describes the data.

const PAGE_ROWS = 50;
const FIRST_ERRORS = 5;
const RIGHT_TO_LEFT_SCRIPTS = new Set(["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"]);
const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10d00}-\u{10d3f}\u{1e900}-\u{1e95f}]/u;
/** What the common message syntaxes write in ASCII among the words. */
const PLACEHOLDER = new RegExp(
  `(${[
    /[%$]?\{\{[ -z|]*\}\}|[%$#]?\{[ -z|]+\}/, // {{name}}, {name}, %{name}
    /%(?:\(\w+\)|<\w+>|\d+\$)?[-+#0]*[\d.]*(?:ll?)?[a-zA-Z@]\w*%?|%\d+/, // %1$s, %(name)s, %count%
    /<\/?\w[ -;=?-~]*>/, // <b>, </0>, <a href="/">
    /\$t\([ -(*-~]*\)|\$\w+\$?|@(?:\.\w+)?:[\w.]+|\B:[a-z]\w*/, // $t(key), $1, @:key, :name
    /\w+, *(?:plural|select|selectordinal)(?=,)|=?\w+(?= *\{)/, // The head and the selectors of an ICU choice
  ]
    .map(({ source }) => source)
    .join("|")})`,
);
const STEPS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

const byId = (id) => document.getElementById(id);
const number = (count) => count.toLocaleString("en");

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Text in Arabic that starts with a variable is still read from the right, which `dir="auto"` gets wrong. */
function directionOf(text, locale) {
  if (!RIGHT_TO_LEFT_LETTER.test(text)) return "ltr";
  try {
    return RIGHT_TO_LEFT_SCRIPTS.has(new Intl.Locale(locale).maximize().script) ? "rtl" : "auto";
  } catch {
    return "auto";
  }
}

/**
 * An element for a text. Among right-to-left words a browser would move a placeholder's signs to its other end, and
 * swap two that stand side by side, so each is set apart to be read from the left.
 */
function textElement(tag, properties, text, locale) {
  const dir = directionOf(text, locale);
  const pieces = dir === "ltr" ? [text] : text.split(PLACEHOLDER);
  const children = pieces.map((piece, index) => (index % 2 === 0 ? piece : element("bdi", { dir: "ltr" }, piece)));
  return element(tag, { ...properties, dir }, ...children);
}

/** Alternating text and code. */
function sentence(pieces, locale) {
  return pieces.map((piece, index) => (index % 2 === 0 ? piece : textElement("code", {}, piece, locale)));
}

function findingRow({ severity, rule, locale, filePath, line, address, message, help, sourceText, translationText }) {
  const link = address ? ["a", { href: `${address}#L${line}` }] : ["span", {}];
  const about = element(
    "td",
    {},
    element(
      "p",
      { className: "where" },
      element("b", { className: severity }, severity),
      element("span", {}, rule),
      element(...link, `${filePath}:${line}`),
    ),
    element("p", {}, ...sentence(message, locale)),
    element("p", { className: "hint" }, ...sentence(help.split(/`([^`]+)`/))),
  );
  const source = textElement("td", { className: "text" }, sourceText);
  const translation = textElement("td", { className: "text", lang: locale }, translationText, locale);
  return element("tr", {}, about, source, translation);
}

/** Searches, filters and pages the findings. Returns a function that sets the filters. */
function listFindings({ fields, strings, rows, addresses }) {
  const form = byId("filters");
  const selects = [...form.querySelectorAll("select")];
  const addressOf = new Map(addresses);
  const columnOf = (field) => 1 + fields.indexOf(field);
  const searched = strings.map((text) => text.toLowerCase());
  let matches = rows;
  let first = 0;

  function unpack(row) {
    const named = Object.fromEntries(fields.map((field) => [field, strings[row[columnOf(field)]]]));
    const message = row.slice(1 + fields.length).map((index) => strings[index]);
    return { ...named, message, line: row[0], address: addressOf.get(row[columnOf("filePath")]) };
  }

  function showFrom(start) {
    first = start;
    const page = matches.slice(first, first + PAGE_ROWS);
    const last = first + page.length;
    byId("findings").tBodies[0].replaceChildren(...page.map(unpack).map(findingRow));
    byId("count").textContent = last
      ? `${number(first + 1)}–${number(last)} of ${number(matches.length)}`
      : "No finding matches.";
    // `disabled` would take the focus away from the button that was just pressed.
    byId("previous").ariaDisabled = String(first === 0);
    byId("next").ariaDisabled = String(last === matches.length);
  }

  function turnTo(start) {
    if (start < 0 || start >= matches.length) return;
    showFrom(start);
    form.scrollIntoView({ block: "nearest" });
  }

  function filter() {
    matches = rows;
    for (const { name, value } of selects.filter((select) => select.value)) {
      const column = columnOf(name);
      matches = matches.filter((row) => strings[row[column]] === value);
    }
    for (const word of form.search.value.toLowerCase().split(/\s+/).filter(Boolean)) {
      const hasWord = searched.map((text) => text.includes(word));
      matches = matches.filter((row) => row.some((index, column) => column > 0 && hasWord[index]));
    }
    showFrom(0);
  }

  for (const select of selects) {
    const column = columnOf(select.name);
    const counts = new Map();
    for (const row of rows) if (row[column]) counts.set(row[column], (counts.get(row[column]) ?? 0) + 1);
    const options = [...counts].map(([index, count]) => [`${strings[index]} (${number(count)})`, strings[index]]);
    if (select.name !== "severity") options.sort();
    for (const [label, value] of options) select.add(new Option(label, value));
    select.parentElement.hidden = counts.size < 2;
  }

  function setFilters(values) {
    form.search.value = "";
    for (const select of selects) {
      const value = values[select.name] ?? "";
      const isOffered = [...select.options].some((option) => option.value === value);
      if (!isOffered) select.add(new Option(`${value} (0)`, value));
      select.parentElement.hidden &&= isOffered;
      select.value = value;
    }
    filter();
  }

  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", () => setFilters({}));
  byId("previous").addEventListener("click", () => turnTo(first - PAGE_ROWS));
  byId("next").addEventListener("click", () => turnTo(first + PAGE_ROWS));
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === form.search) return;
    event.preventDefault();
    form.search.focus();
  });
  filter();
  const errors = rows.filter((row) => strings[row[columnOf("severity")]] === "error");
  if (errors.length > 0) listFirstErrors(errors.slice(0, FIRST_ERRORS).map(unpack), errors.length, setFilters);
  return setFilters;
}

function goToFindings() {
  byId("findings-title").focus();
  byId("findings-title").scrollIntoView();
}

function listFirstErrors(first, count, setFilters) {
  byId("errors").tBodies[0].append(...first.map(findingRow));
  byId("all-errors").hidden = count === first.length;
  byId("all-errors").addEventListener("click", () => {
    setFilters({ severity: "error" });
    goToFindings();
  });
}

/** The heat map is one stop for the Tab key, and the arrow keys move within it. */
function steerHeatMap(table, setFilters) {
  let stop = table.querySelector("button");
  stop.tabIndex = 0;
  table.addEventListener("focusin", ({ target }) => {
    stop.tabIndex = -1;
    stop = target;
    stop.tabIndex = 0;
  });
  table.addEventListener("keydown", (event) => {
    const [down, across] = STEPS[event.key] ?? [];
    if (down === undefined) return;
    event.preventDefault();
    const forward = getComputedStyle(table).direction === "rtl" ? -across : across;
    let cell = event.target.parentElement;
    do cell = table.rows[cell.parentElement.rowIndex + down]?.cells[cell.cellIndex + forward];
    while (cell && !cell.querySelector("button"));
    cell?.querySelector("button").focus();
  });
  table.addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    const cell = target.parentElement;
    setFilters?.({ ...table.rows[0].cells[cell.cellIndex].dataset, ...cell.parentElement.dataset });
    goToFindings();
  });
}

const setFilters = byId("data") ? listFindings(JSON.parse(byId("data").textContent)) : undefined;
if (byId("heat-map")) steerHeatMap(byId("heat-map"), setFilters);
