/** Where the API and the pages of each kind of GitHub are. */

export const GITHUB_API_URL = "https://api.github.com";

/** github.com and the tenants of GHE.com have their API on a host of its own. An Enterprise Server has it under a path. */
const CLOUD_HOST = /^(?:api\.)?(github\.com|[\w-]+\.ghe\.com)$/i;

/** The root of the REST API of the GitHub at `host`, or of github.com if there is no `host`. */
export function restApiUrl(host?: string, protocol?: string): string {
  if (!host) return GITHUB_API_URL;
  const site = CLOUD_HOST.exec(host)?.[1];
  return site ? `https://api.${site.toLowerCase()}` : `${protocol || "https"}://${host}/api/v3`;
}

/** Corrects the root that Probot derives from `GHE_HOST`, which is an Enterprise Server's even for GHE.com. */
export function correctApiUrl(apiUrl: string): string {
  const { host } = new URL(apiUrl);
  return CLOUD_HOST.test(host) ? restApiUrl(host) : apiUrl;
}

/** The origin of the pages that belong to an API. */
export function siteUrl(apiUrl: string): string {
  const { host, origin } = new URL(apiUrl);
  const site = CLOUD_HOST.exec(host)?.[1];
  return site ? `https://${site}` : origin;
}
