const FILE = "components/trial.tsx"

/** All that `check_code` and then `render`, on a phone, report of one case. An agent is told to call those two. */
export async function reportOf(app, call, { jsx, code }): Promise<string[]> {
  if (code) app.write({ [FILE]: code })
  const checked = await call("check_code", jsx ? { code: jsx } : { file: FILE })
  const shown = await call("render", { ...(jsx ? { jsx } : { component: "Trial" }), width: 375 })
  const { status, errors = [], flaws = [], violations = [], outside = [] } = shown
  return [
    ...[checked, shown].flatMap(({ error }) => error ?? []),
    ...(checked.problems ?? []).map(({ message }) => message),
    ...(status === "shown" ? [] : [`Its status is ${status}. ${shown.message ?? ""}`]),
    ...errors,
    ...flaws,
    ...violations.map(({ help }) => help),
    ...outside,
  ]
}
