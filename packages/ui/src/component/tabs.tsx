import { type KeyboardEvent, type ReactNode, useId } from "react"

export interface Tab {
  id: string
  title: string
  count?: number
  content: ReactNode
}

interface TabsProps {
  label: string
  tabs: [Tab, ...Tab[]]
  value: string | null
  onChange: (id: string) => void
}

export function Tabs({ label, tabs, value, onChange }: TabsProps) {
  const prefix = useId()
  const open = tabs.find(({ id }) => id === value) ?? tabs[0]

  function onKeyDown(event: KeyboardEvent) {
    const at = tabs.indexOf(open)
    const index = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key]
    const next = index === undefined ? undefined : tabs.at(index)
    if (!next) return
    event.preventDefault()
    document.getElementById(prefix + next.id)?.focus()
    onChange(next.id)
  }

  return (
    <div className="v-tabs">
      <div role="tablist" aria-label={label} className="v-tab-list" onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            key={tab.id}
            id={prefix + tab.id}
            type="button"
            role="tab"
            className="v-tab"
            aria-selected={tab === open}
            aria-controls={`${prefix}panel`}
            tabIndex={tab === open ? 0 : -1}
            onClick={() => onChange(tab.id)}
          >
            {tab.title}
            {tab.count ? <span className="v-badge">{tab.count}</span> : null}
          </button>
        ))}
      </div>
      <div id={`${prefix}panel`} role="tabpanel" aria-labelledby={prefix + open.id} className="v-tab-panel">
        {open.content}
      </div>
    </div>
  )
}
