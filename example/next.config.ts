import type { NextConfig } from "next"

const nextConfig: NextConfig = {
  devIndicators: false,
  // With either of these on, `next dev` writes an AGENTS.md into the project.
  agentRules: false,
  experimental: { agentUpgrade: false },
}

export default nextConfig
