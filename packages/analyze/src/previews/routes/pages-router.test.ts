import { expect, test } from "vitest"
import { analyzeFiles } from "../../../../../test/support/analysis.ts"
import { NO_APP } from "../../../../../test/support/library.ts"

const PAGE = "export default () => null"

test.each(["", ".page"])(
  "the Pages Router's files with the suffix '%s' give pages and routes",
  async (suffix) => {
    const { pages, previews, components } = await analyzeFiles({
      ...NO_APP,
      [`pages/_app${suffix}.tsx`]: "export default ({ Component }) => <Component />",
      [`pages/404${suffix}.tsx`]: PAGE,
      [`pages/api/teams${suffix}.ts`]: PAGE,
      [`pages/index${suffix}.tsx`]: PAGE,
      [`pages/teams/[team]/index${suffix}.tsx`]: `import { Crew } from "@/components/crew"\nexport default () => <Crew />`,
      ...(suffix && { "pages/teams/parts/modal.tsx": PAGE }),
      "components/crew.tsx": `import { useRouter } from "next/router"
      export function Crew() { const { team } = useRouter().query; return <p>{team}</p> }`,
    })
    expect(pages).toEqual(["/", "/teams/[team]"])
    expect(components[0].usage.routes).toEqual(["/teams/[team]"])
    expect(previews[0].route).toMatchObject({
      folders: ["teams", "[team]"],
      params: { team: expect.any(String) },
    })
  },
)
