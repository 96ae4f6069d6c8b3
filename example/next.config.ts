import type { NextConfig } from "next"
import { withVitrine } from "./.vitrine/next.cjs"

const nextConfig: NextConfig = {
  devIndicators: false,
  // With either of these on, `next dev` writes an AGENTS.md into the project.
  agentRules: false,
  experimental: { agentUpgrade: false },
}

export default withVitrine(nextConfig)
