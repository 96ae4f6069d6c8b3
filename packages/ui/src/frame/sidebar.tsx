"use client"

import { usePathname } from "next/navigation"
import { type ReactNode, useEffect, useRef, useState } from "react"
import { DocsLink, useDocsBase } from "../common/docs-link.tsx"
import { Glyph, type GlyphName } from "../common/glyph.tsx"
import { LocalTime } from "../common/local-time.tsx"
import { splitPathname } from "../common/split-pathname.ts"
import { Search } from "../search/search.tsx"
import type { NavItem, Navigation } from "./navigation.ts"
import { SchemeToggle } from "./scheme.tsx"
import "./sidebar.css"

/** Groups start open until about this many links show. A closed group renders none. */
const OPEN_LINKS = 80
/** In development each link costs a few milliseconds to render and hydrate, so a longer group is truncated. */
const LINKS_IN_GROUP = 100

interface SidebarProps {
  name: string
  builtAt: string
  navigation: Navigation
}

export function Sidebar({ name, builtAt, navigation }: SidebarProps) {
  const { path } = splitPathname(usePathname(), useDocsBase())
  const { guidelines, tokens, moreTokens, groups, icons, screens, changes } = navigation
  const drawer = useRef<HTMLDivElement>(null)
  const linksBefore = (index: number) =>
    groups.slice(0, index).reduce((sum, { items }) => sum + items.length, 0)

  return (
    <nav className="v-sidebar" aria-label="Design system">
      <a className="v-button v-skip" href="#v-content">
        Skip to content
      </a>
      <div className="v-sidebar-bar">
        <button
          type="button"
          className="v-button v-menu"
          data-quiet=""
          aria-label="Menu"
          popoverTarget="v-drawer"
        >
          <Glyph name="menu" size={16} />
        </button>
        <DocsLink to="" className="v-brand" title={name}>
          <span className="v-brand-mark" aria-hidden="true">
            {/[\p{L}\p{N}]/u.exec(name)?.[0]}
          </span>
          <span className="v-truncate">{name}</span>
        </DocsLink>
        <Search />
      </div>
      {/* On a wide screen, CSS shows this popover in place. */}
      <div
        ref={drawer}
        id="v-drawer"
        className="v-drawer"
        popover="auto"
        onToggle={() => reveal(drawer.current?.querySelector("[aria-current]"))}
      >
        <div className="v-nav">
          <ul>
            <Item path={path} to="" title="Overview" glyph="home" />
            <Item
              path={path}
              to="/components"
              title="Components"
              glyph="grid"
              count={linksBefore(groups.length)}
            />
            {icons > 0 && <Item path={path} to="/icons" title="Icons" glyph="shapes" count={icons} />}
            <Item path={path} to="/screens" title="Screens" glyph="monitor" count={screens} />
            <Item path={path} to="/compose" title="Compose" glyph="layout" />
            {navigation.hasPages && <Item path={path} to="/pages" title="Pages" glyph="page" />}
            <Item path={path} to="/theme" title="Theme" glyph="drop" />
            <Item path={path} to="/changes" title="Changes" glyph="branch" count={changes} />
            <Item path={path} to="/health" title="Health" glyph="pulse" />
          </ul>
          {guidelines.length > 0 && <p className="v-nav-heading">Guidelines</p>}
          {guidelines.map((group) =>
            group.name ? (
              <Group key={group.name} path={path} {...group} />
            ) : (
              <Items key="" path={path} items={group.items} />
            ),
          )}
          <p className="v-nav-heading">Tokens</p>
          <Items path={path} items={tokens} />
          {moreTokens.length > 0 && <Group path={path} name="More tokens" items={moreTokens} />}
          {groups.length > 0 && <p className="v-nav-heading">Components</p>}
          {groups.map((group, index) => (
            <Group key={group.name} path={path} {...group} startsOpen={linksBefore(index) < OPEN_LINKS} />
          ))}
        </div>
        <div className="v-sidebar-footer">
          <div>
            <p className="v-sidebar-notice">Internal, not indexed</p>
            <p className="v-truncate" title="When these pages were built">
              <span className="v-visually-hidden">Built </span>
              <LocalTime iso={builtAt} />
            </p>
          </div>
          <SchemeToggle />
        </div>
      </div>
    </nav>
  )
}

interface ListProps {
  /** The path of the page that is open. */
  path: string
  items: NavItem[]
}

function Group({
  name,
  items,
  path,
  startsOpen = false,
}: ListProps & { name: string; startsOpen?: boolean }) {
  const holdsPage = items.some(({ to }) => to === path)
  const [open, setOpen] = useState(startsOpen || holdsPage)
  const [whole, setWhole] = useState(false)
  const cut = items.filter(({ to, changed }, index) => index < LINKS_IN_GROUP || to === path || changed)
  useEffect(() => {
    if (items.some(({ to }) => to === path)) setOpen(true)
  }, [items, path])
  return (
    <div className="v-nav-group">
      <button
        type="button"
        className="v-nav-item"
        aria-expanded={open}
        title={name}
        onClick={() => setOpen(!open)}
      >
        <Glyph name={open ? "chevron-down" : "chevron-right"} />
        <Label count={items.length} changed={!open && items.some(({ changed }) => changed)}>
          {name}
        </Label>
      </button>
      {open && (
        <Items path={path} items={whole ? items : cut}>
          {cut.length < items.length && (
            <li>
              <button type="button" className="v-nav-item" onClick={() => setWhole(!whole)}>
                {whole ? "Show fewer" : `Show all ${items.length}`}
              </button>
            </li>
          )}
        </Items>
      )}
    </div>
  )
}

function Items({ items, path, children }: ListProps & { children?: ReactNode }) {
  return (
    <ul className="v-nav-list">
      {items.map((item) => (
        <Item key={item.to} path={path} {...item} />
      ))}
      {children}
    </ul>
  )
}

function Item({
  to,
  title,
  note,
  count,
  changed,
  glyph,
  path,
}: NavItem & { glyph?: GlyphName; path: string }) {
  const current = to === path
  return (
    <li>
      <DocsLink
        ref={current ? reveal : undefined}
        to={to}
        className="v-nav-item"
        title={note && `${title} in ${note}`}
        aria-current={current ? "page" : undefined}
        onClick={(event) => event.currentTarget.closest<HTMLElement>(":popover-open")?.hidePopover()}
      >
        {glyph && <Glyph name={glyph} />}
        <Label count={count} changed={changed} note={note}>
          {title}
        </Label>
      </DocsLink>
    </li>
  )
}

function Label({ count, changed, note, children }: Partial<NavItem> & { children: ReactNode }) {
  return (
    <>
      <span className="v-truncate">{children}</span>
      {note && <span className="v-truncate v-place">{note}</span>}
      {changed && (
        <span className="v-nav-changed" role="img" aria-label="changed" title="Changed on this branch" />
      )}
      {count ? <span className="v-nav-count">{count}</span> : null}
    </>
  )
}

/** `scrollIntoView` would also move the page, and the point from which Tab starts. */
function reveal(link: Element | null | undefined) {
  const list = link?.closest(".v-nav")
  if (!link || !list) return
  const { top, bottom } = link.getBoundingClientRect()
  const view = list.getBoundingClientRect()
  if (top < view.top || bottom > view.bottom) list.scrollTop += top - view.top - view.height / 2
}
