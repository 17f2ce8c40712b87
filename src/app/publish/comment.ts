import type { PublishContext } from "./context.js";
import { writeOnce } from "./write-once.js";

export interface RenderedComment {
  readonly body: string;
  /** When this is false, an existing comment is brought up to date but no new one is posted. */
  readonly mayCreate: boolean;
}

interface PostedComment {
  readonly id: number;
  readonly body: string;
  readonly user: { readonly login: string } | null;
}

/** The pull request that is posted to, and the account that posts. */
export interface PullTarget {
  readonly number: number;
  readonly headSha: string;
  /** The account that GitHub credits with what is posted. */
  readonly login: string;
}

/** The account under which the App that made a check run posts its comments. */
export function botLogin({ app }: { readonly app: { readonly slug: string } }): string {
  return `${app.slug}[bot]`;
}

/** Sends writes that have been prepared. Reading first lets the caller look at the head once more before posting. */
export type PendingWrite = () => Promise<unknown>;

const MARKER = /<!-- i18n-doctor:1 comment ([0-9a-f]+) -->\s*$/;

/** The publisher's own comments that end in `marker`. Anyone can copy a marker, but no one else can have its login. */
export async function listOwn(
  { api, path }: PublishContext,
  { number, login }: PullTarget,
  kind: "issues" | "pulls",
  marker: RegExp,
): Promise<{ comment: PostedComment; mark: string }[]> {
  const comments = await api.list<PostedComment>(`${path}/${kind}/${number}/comments`);
  return comments.flatMap((comment) => {
    const mark = comment.user?.login === login && comment.body.match(marker)?.[1];
    return mark ? [{ comment, mark }] : [];
  });
}

/** Whether the App's comment speaks of another commit, as after a force-push back to one that was reviewed. */
export async function isCommentStale(context: PublishContext, target: PullTarget): Promise<boolean> {
  return (await listOwn(context, target, "issues", MARKER)).some(({ mark }) => mark !== target.headSha);
}

/** Resolves to the writes that leave the pull request with one comment by the App at most. */
export async function prepareComment(
  context: PublishContext,
  target: PullTarget,
  rendered: RenderedComment,
): Promise<PendingWrite> {
  const { api, path } = context;
  const body = `${rendered.body.trimEnd()}\n\n<!-- i18n-doctor:1 comment ${target.headSha} -->`;
  const list = async () => (await listOwn(context, target, "issues", MARKER)).map(({ comment }) => comment);
  const [own, ...doubles] = await list();
  const write = (method: "POST" | "PATCH", url: string) =>
    writeOnce(
      api,
      () => api.write(method, url, { body }),
      async () => (await list()).find((comment) => !own || comment.body === body),
    );
  return async () => {
    if (!own && rendered.mayCreate) await write("POST", `${path}/issues/${target.number}/comments`);
    if (own && own.body !== body) await write("PATCH", `${path}/issues/comments/${own.id}`);
    // A write that timed out can still land after the next attempt has looked.
    for (const { id } of doubles) await api.write("DELETE", `${path}/issues/comments/${id}`);
  };
}
