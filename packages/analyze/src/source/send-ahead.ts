import type { API, APIRequestGenerator } from "typescript/sync"
import type { Send } from "./answer.ts"

/** The part of the client that frames messages. It is private, and our version of the compiler is exact. */
interface Channel {
  writeTuple(type: number, method: Buffer, payload: string): void
  readTuple(): void
  requestBytesSync(method: string, payload: string | Uint8Array): Buffer
  close(): void
  /** On Windows the compiler answers on a named pipe instead. */
  child: { stdout: { _handle: { readStop(): void } } | null }
  _msgType: number
  _msgPayload: Buffer
}

const REQUEST = 1
const RESPONSE = 4

const channelOf = (api: API): Channel => Reflect.get(api, "client").channel

/** What takes the answer that is on its way from the pipe. The compiler serves one request at a time. */
const awaited = new WeakMap<Channel, () => void>()

/** The client's own `close` first releases each thing that it holds, and would wait behind a request sent ahead. */
export const endProcess = (api: API) => channelOf(api).close()

/**
 * Sends a request without waiting for it, which the compiler's client has no way to do, so that Node
 * can work meanwhile. Returns what waits for the answer. Any other request first waits for it too.
 */
function post<Answer>(api: API, method: string, params: unknown): () => Answer {
  const channel = channelOf(api)
  if (!awaited.has(channel)) {
    const request = channel.requestBytesSync.bind(channel)
    channel.requestBytesSync = (...message) => {
      awaited.get(channel)?.()
      return request(...message)
    }
  }
  awaited.get(channel)?.()
  // Node's event loop would otherwise take the answer from the pipe, at the first `await`.
  channel.child.stdout?._handle.readStop()
  channel.writeTuple(REQUEST, Buffer.from(method), JSON.stringify(params))

  let reply: { type: number; text: string } | undefined
  function receive() {
    if (reply) return reply
    channel.readTuple()
    reply = { type: channel._msgType, text: channel._msgPayload.toString() }
    return reply
  }
  awaited.set(channel, receive)
  return () => {
    const { type, text } = receive()
    if (type !== RESPONSE) throw new Error(text)
    return JSON.parse(text)
  }
}

/** Sends each batch of requests so. The compiler is started only for the first. */
export function batchesTo(api: () => API): Send {
  return (requests) => {
    const wait = post<{ responses: { result: unknown }[] }>(api(), "batchRequests", { requests })
    return () => wait().responses
  }
}

/** The same for one of the client's own calls, which must make a single request. */
export function sendAhead<Answer>(api: API, ask: APIRequestGenerator<Answer>): () => Answer {
  let first = ask.next()
  if (!first.done && "params" in first.value && first.value.method === "initialize")
    first = ask.next(post(api, "initialize", null)())
  if (first.done || !("params" in first.value)) throw new Error("Only a single request can be sent ahead")
  const wait = post(api, first.value.method, first.value.params)
  return () => {
    const last = ask.next(wait())
    if (!last.done) throw new Error("Only a single request can be sent ahead")
    return last.value
  }
}
