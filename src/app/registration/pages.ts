import { html, Markup } from "../../report/html/markup.js";

const STYLE = new Markup(
  "body{font:16px/1.5 system-ui,sans-serif;max-width:42rem;margin:3rem auto;padding:0 1rem}" +
    "input,textarea,button{font:inherit;padding:.3rem .6rem;box-sizing:border-box}input,textarea{width:100%}" +
    "pre{white-space:pre-wrap;overflow-wrap:anywhere;background:#8882;padding:.8rem}",
);

function page(title: string, body: Markup): string {
  return html`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark"><title>${title}</title><style>${STYLE}</style>
<h1>${title}</h1>
${body}
</html>`.source;
}

/** JSON for an element's text or for an attribute in single quotes, with its double quotes left readable. */
function manifestText(manifest: object): Markup {
  return new Markup(JSON.stringify(manifest).replace(/[&<>']/g, (char) => `&#${char.charCodeAt(0)};`));
}

const ADDRESS_FORM = html`<form method="post" action="/probot">
<p><label>The address at which GitHub will reach the App
<input name="address" type="url" required placeholder="https://i18n.example.com"></label></p>
<p><button>Use this address</button></p></form>`;

const IMPORT_LINK = html`<p><a href="/probot/import">Use an App that exists already</a></p>`;

export function registerPage(action: string, manifest: object, webhook: string, isChannel: boolean): string {
  const warning = html`<p>Anyone who knows that address can read the webhooks, so use it only to try the App.</p>`;
  return page(
    "Register i18n-doctor",
    html`<p>GitHub will create an App of your own, and send its webhooks to <code>${webhook}</code>.</p>
${isChannel && warning}
<form action="${action}" method="post">
<button name="manifest" id="manifest" value='${manifestText(manifest)}'>Register GitHub App</button></form>
<h2>Send webhooks elsewhere</h2>
${ADDRESS_FORM}
${IMPORT_LINK}`,
  );
}

export function unreachablePage(manifest: object, webhook: string): string {
  return page(
    "GitHub needs an address for webhooks",
    html`<p>GitHub cannot send webhooks to <code>${webhook}</code>, and refuses an App whose webhook address is on
localhost. Give the public address that the App will have; it need not answer yet.</p>
${ADDRESS_FORM}
<p>To try the App on this machine, make a channel at <a href="https://smee.io/new">smee.io</a>, set
<code>WEBHOOK_PROXY_URL</code> to its address, and start the server again.</p>
${IMPORT_LINK}
<details><summary>What the App will ask for</summary><pre>${manifestText(manifest)}</pre></details>`,
  );
}

export function importPage(): string {
  return page(
    "Use an App that exists already",
    html`<p>Copy these from the App's settings page on GitHub.</p>
<form method="post" action="/probot/import">
<p><label>App ID <input name="appId" required inputmode="numeric"></label></p>
<p><label>Webhook secret <input name="webhook_secret" type="password" required></label></p>
<p><label>Private key, as in the .pem file <textarea name="pem" rows="8" required></textarea></label></p>
<p><button>Save</button></p></form>`,
  );
}

export function savedPage(): string {
  return page("The App is set up", html`<p>Its credentials are in <code>.env</code>. Restart the server.</p>`);
}

export function credentialsPage(lines: readonly string[], installUrl: string | undefined): string {
  return page(
    "Save these credentials now",
    html`<p>This server cannot write <code>.env</code>, as in a container. It shows these lines only once.
Put them in the App's environment, for instance in a file for <code>docker run --env-file</code>, and start it again.</p>
<pre>${new Markup(lines.map((line) => html`${line}`.source).join("\n"))}</pre>
${installUrl && html`<p>Then <a href="${installUrl}">install the App</a> on your repositories.</p>`}`,
  );
}

export function problemPage(problem: string): string {
  return page("That did not work", html`<p>${problem}</p><p><a href="/probot">Start again</a></p>`);
}
