const LOOK_EVERY_MS = 100

/** Server-sent events: what `read` gives now, and again whenever that differs. */
export function changesOf(read: () => string, signal: AbortSignal): ReadableStream<Uint8Array> {
  let timer: NodeJS.Timeout | undefined
  const stop = () => clearInterval(timer)
  signal.addEventListener("abort", stop)
  return new ReadableStream({
    start(stream) {
      let sent: string | undefined
      const look = () => {
        const value = read()
        if (value !== sent) stream.enqueue(Buffer.from(`data: ${value}\n\n`))
        sent = value
      }
      look()
      timer = setInterval(look, LOOK_EVERY_MS).unref()
    },
    cancel: stop,
  })
}
