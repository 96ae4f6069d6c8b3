import { z } from "zod"
import type { Answer } from "../agent/paged.ts"

export const cursor = z.string().regex(/^\d+$/).optional().describe("The nextCursor of the previous answer")

/** A tool's result: its text or JSON, and then its pictures. Several pictures each follow their title. */
export const answer = (value: unknown, pictures: Answer["pictures"] = []) => ({
  content: [
    { type: "text" as const, text: typeof value === "string" ? value : JSON.stringify(value) },
    ...pictures.flatMap(({ title, png }) => [
      ...(pictures.length > 1 ? [{ type: "text" as const, text: title }] : []),
      { type: "image" as const, mimeType: "image/png", data: Buffer.from(png).toString("base64") },
    ]),
  ],
})
