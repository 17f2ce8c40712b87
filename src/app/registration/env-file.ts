import { chmodSync, existsSync, readFileSync, writeFileSync } from "node:fs";

export type Variables = Readonly<Record<string, string>>;

/** The key is in base64, which is one line with no quotes, so Node, Compose and `docker run --env-file` read it alike. */
export function credentialVariables(appId: string | number, pem: string, secret: string): Variables {
  return { APP_ID: String(appId), PRIVATE_KEY: Buffer.from(pem).toString("base64"), WEBHOOK_SECRET: secret };
}

export function envLines(variables: Variables): string[] {
  return Object.entries(variables).map(([name, value]) => `${name}=${quoted(value)}`);
}

/** Sets the variables in `.env` and keeps its other lines. Returns false if the file cannot be written. */
export function saveToEnvFile(variables: Variables): boolean {
  try {
    const lines = existsSync(".env") ? readFileSync(".env", "utf8").trimEnd().split(/\r?\n/) : [];
    const kept = lines.filter((line) => !Object.hasOwn(variables, /^\s*(?:export\s+)?(\w+)\s*=/.exec(line)?.[1] ?? ""));
    writeFileSync(".env", [...kept, ...envLines(variables), ""].join("\n"), { mode: 0o600 });
    chmodSync(".env", 0o600);
    return true;
  } catch {
    return false;
  }
}

/** A secret that someone chose can hold a `#` or spaces, which an env file would drop outside quotes. */
function quoted(value: string): string {
  if (/^[\w+/=:.-]*$/.test(value)) return value;
  const mark = ["'", "`"].find((each) => !value.includes(each)) ?? '"';
  return mark + value + mark;
}
