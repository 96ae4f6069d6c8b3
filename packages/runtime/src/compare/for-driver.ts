// What every browser command needs of this folder. It loads none of the comparison's libraries.
export { pin, pinOptions } from "./page/pin.ts"
export { type Outcome, type SettleOptions, settle } from "./page/settle.ts"
export { type Clip, PHONE, VIEWPORT } from "./session.ts"
