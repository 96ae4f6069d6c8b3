import type { Component } from "@vitrine/manifest"
import { CodeBlock } from "../common/code-block.tsx"
import { EmptyState, Section } from "../common/page.tsx"
import { Prose } from "../common/prose.tsx"
import { starterOf } from "./starter.ts"

export function Problem({ name, problem }: { name: string; problem: string }) {
  return (
    <EmptyState title={`${name} has no preview`}>
      <p>
        <Prose text={problem} />
      </p>
      <p>
        <Prose text="A running dev server shows it once that is mended. Otherwise, run `vitrine sync`." />
      </p>
    </EmptyState>
  )
}

export function RendersNothing({ name, reason }: { name: string; reason: string }) {
  return (
    <EmptyState title={`${name} draws nothing of its own`}>
      <p>{reason}</p>
    </EmptyState>
  )
}

export function Starter({ component, cause }: { component: Component; cause?: string }) {
  const { file, code } = starterOf(component)
  return (
    <Section
      title="Give it an example"
      lead={
        <>
          <p>
            No example of {component.name} works. {cause && <Prose text={cause} />}
          </p>
          <p>
            Save this as <code className="v-code">{file}</code>, and add the props and providers that it
            needs.
          </p>
        </>
      }
    >
      <CodeBlock code={code} label="the starter example" />
    </Section>
  )
}
