import type { NextConfig } from "next"

const nextConfig: NextConfig = {
  // Otherwise `next dev` writes an AGENTS.md into the project.
  agentRules: false,
  devIndicators: false,
}

export default nextConfig
