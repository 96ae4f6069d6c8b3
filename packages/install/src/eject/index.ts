export { planEject } from "./app.ts"
export { hostToEject, planHostEject } from "./host.ts"
export { majorOf } from "./libraries.ts"
