import { expect, test } from "vitest"
import { analyzeFiles } from "../../../../../test/support/analysis.ts"

async function sampleCode(source) {
  const { previews } = await analyzeFiles({ "components/subject.tsx": source })
  return previews[0].modules.map(({ body }) => body).join("\n")
}

test("a prop that extends File gets a file", async () => {
  const code = await sampleCode(
    "export const Subject = ({ file }: { file: File & { preview: string } }) => <p>{file.name}</p>",
  )
  expect(code).toContain("new File(")
})

test("a row's untyped icon is a component", async () => {
  const code = await sampleCode(
    `export const Subject = ({ menus }: { menus: { name: string; icon: any }[] }) =>
      <ul>{menus.map((menu) => <menu.icon key={menu.name} />)}</ul>`,
  )
  expect(code).toMatch(/icon: SampleIcon\b/)
})

test("an image that takes a size or fills its parent gets only the size", async () => {
  const code = await sampleCode(
    `type Props = { src: string } & ({ width: number; height: number } | { layout: "fill"; width?: number; height?: number })
    export const Subject = ({ src, width, height }: Props) => <img src={src} width={width} height={height} alt="" />`,
  )
  expect(code).toContain("width=")
  expect(code).not.toContain("layout=")
})
