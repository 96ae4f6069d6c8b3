import { PREVIEW_EVENT, type PreviewEvent } from "@vitrine/manifest"

/** Passes each call of a method of `useRouter()` on to the method of that name, if this object has one. */
export function onRouterCall(methods: object, signal?: AbortSignal): void {
  function onEvent(event: Event) {
    const { detail } = event as CustomEvent<PreviewEvent>
    if (detail.kind !== "call" || !detail.name.startsWith("router.")) return
    const method = Reflect.get(methods, detail.name.slice("router.".length))
    if (typeof method === "function") method(...detail.args)
  }
  globalThis.addEventListener?.(PREVIEW_EVENT, onEvent, { signal })
}
