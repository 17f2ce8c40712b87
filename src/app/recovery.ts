import type { Logger } from "pino";
import { type GitHubApi, parseJson } from "../snapshot/github/api.js";
import { hasStatus } from "../snapshot/github/errors.js";
import { type Event, isHandled } from "./events.js";
import type { DeliveryRecords } from "./queue/queue.js";

/** These two limits bound the requests that one sweep of the delivery log makes. */
const MOST_PAGES = 50;
const MOST_PAYLOADS = 250;

const MINUTE = 60_000;
/** A delivery can show up in GitHub's log some time after it was made. */
const LOG_LAG_MS = 5 * MINUTE;
/** How long before its end a process may have taken on work that it left unfinished. A rate limit lasts an hour. */
const UNFINISHED_MS = 120 * MINUTE;

interface Delivery {
  readonly id: string;
  readonly guid: string;
  readonly event: string;
  readonly action: string | null;
  readonly delivered_at: string;
  readonly status_code: number;
}

export interface Sweep {
  /** Signed in as the App. */
  readonly api: GitHubApi;
  readonly records: DeliveryRecords;
  readonly log: Logger;
  /** Queues an event's jobs and records its delivery. `answeredAt` is when a process accepted it, if one did. */
  replay(event: Event, answeredAt?: number): Promise<void>;
}

/**
 * Queues the deliveries in GitHub's log of which there is no record: those that never arrived, and those that were lost
 * with a process or with Redis. A job whose work is done finds that out and ends, so queueing too many does no harm.
 */
export async function sweep({ api, records, log, replay }: Sweep): Promise<void> {
  const startedAt = Date.now();
  const sweptAt = await records.sweptAt();
  const unknown = await unknownDeliveries({ api, records, log }, sweptAt ? sweptAt - LOG_LAG_MS : 0);
  const answered = unknown.filter(wasAnswered);
  const horizon = sweptAt || !answered[0] ? 0 : deliveryTime(answered[0]) - UNFINISHED_MS;
  const due = [
    ...unknown.filter((each) => !wasAnswered(each)),
    ...answered.filter((each) => deliveryTime(each) >= horizon),
  ];

  for (const delivery of due.slice(0, MOST_PAYLOADS)) {
    const payload = await fetchPayload(api, delivery);
    const event = { id: delivery.guid, name: delivery.event, payload } as Event;
    if (payload) await replay(event, wasAnswered(delivery) ? deliveryTime(delivery) : undefined);
    else await records.record(delivery.guid);
  }
  if (due.length > 0) log.info({ found: due.length, most: MOST_PAYLOADS }, "Recovered deliveries from GitHub's log");
  if (due.length <= MOST_PAYLOADS) await records.markSwept(startedAt);
}

/** The deliveries that have no record, newest first. An event that was sent several times is listed once. */
async function unknownDeliveries({ api, records, log }: Omit<Sweep, "replay">, since: number): Promise<Delivery[]> {
  const byGuid = new Map<string, Delivery>();
  let pages = 0;
  for await (const page of api.pages("/app/hook/deliveries", {}, parseDeliveries)) {
    const recent = page.filter((delivery) => deliveryTime(delivery) >= since);
    for (const delivery of recent) {
      const { guid, event, action } = delivery;
      if (isHandled(event, action) && !byGuid.has(guid) && !(await records.has(guid))) byGuid.set(guid, delivery);
    }
    if (recent.length < page.length) break;
    if (++pages === MOST_PAGES) {
      log.warn({ oldest: page.at(-1)?.delivered_at }, "Recovery reads no further back in GitHub's log of deliveries");
      break;
    }
  }
  return [...byGuid.values()];
}

/** Reads the ids as strings, because they are too large for a JavaScript number. */
function parseDeliveries(body: Buffer | string): Delivery[] {
  return parseJson(body.toString().replace(/"id":\s*(\d+)/g, '"id":"$1"'));
}

async function fetchPayload(api: GitHubApi, { id }: Delivery): Promise<unknown> {
  try {
    return (await api.get<{ request: { payload: unknown } }>(`/app/hook/deliveries/${id}`)).request.payload;
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}

function wasAnswered({ status_code }: Delivery): boolean {
  return status_code >= 200 && status_code < 300;
}

function deliveryTime({ delivered_at }: Delivery): number {
  return Date.parse(delivered_at);
}
