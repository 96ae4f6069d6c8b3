"use client"

import { Tour } from "next-vitrine/tour"

// Only `vitrine verify` opens this page, and only `next dev` compiles what it shows.
const load = async () => (process.env.NODE_ENV === "development" ? require("../../_live/tour.tsx") : false)

export default function Page() {
  return <Tour load={load} />
}
