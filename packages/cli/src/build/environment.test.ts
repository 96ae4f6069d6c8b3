import { expect, test } from "vitest"
import { hideSecrets, publicEnvironment, refuseSecrets, secretsOf } from "./environment.ts"

const ENV = {
  PATH: "/usr/bin",
  NEXT_PUBLIC_MAP_KEY: "pk_0123456789abcdef",
  MAP_KEY: "pk_0123456789abcdef",
  API_SECRET: 'sk/0123456789abcdef&"x',
  DATABASE_URL: "postgres://shop:Tr0ub4dor-and-3@db.example.com/shop",
  POSTGRES_PASSWORD: "postgres",
}
const check = (text) => () => refuseSecrets(new Map([["a.js", Buffer.from(text)]]), secretsOf([ENV]))

test("the build gets only public variables and the system's", () => {
  expect(Object.keys(publicEnvironment(ENV))).toEqual(["PATH", "NEXT_PUBLIC_MAP_KEY", "SKIP_ENV_VALIDATION"])
})

test.each([
  ["as it is", ENV.API_SECRET, "API_SECRET"],
  ["in a URL", encodeURIComponent(ENV.API_SECRET), "API_SECRET"],
  ["in HTML", "sk/0123456789abcdef&amp;&quot;x", "API_SECRET"],
  ["as a URL's password", "Tr0ub4dor-and-3", "DATABASE_URL"],
])("a secret is found %s, and the error has only its name", (_, text, name) => {
  expect(check(`const a = "${text}"`)).toThrow(`The value of ${name} would be in the site's a.js`)
})

test("a value that the app publishes, or a plain word, is no secret", () => {
  expect(check("pk_0123456789abcdef postgres")).not.toThrow()
})

test("Next's log has a secret's name in its place", () => {
  expect(hideSecrets(`401 for ${ENV.API_SECRET}.`, secretsOf([ENV]))).toBe("401 for $API_SECRET.")
})
