export type OrderStatus = "new" | "roasting" | "shipped" | "overdue"

export interface Order {
  id: string
  customer: string
  coffee: string
  kilos: number
  /** In US dollars. */
  total: number
  status: OrderStatus
}

/** US dollars per kilo. */
export const priceList: Record<string, number> = {
  "Hearth Espresso": 24,
  "Early Shift Filter": 22,
  "Huila Washed": 31,
  "Guji Natural": 36,
  "Night Owl Decaf": 26,
}

export const orders: Order[] = [
  {
    id: "EM-2048",
    customer: "Paper Kite Café",
    coffee: "Hearth Espresso",
    kilos: 36,
    total: 864,
    status: "new",
  },
  {
    id: "EM-2047",
    customer: "Juniper Bakehouse",
    coffee: "Guji Natural",
    kilos: 12,
    total: 432,
    status: "roasting",
  },
  {
    id: "EM-2046",
    customer: "Harbour Light Hotel",
    coffee: "Early Shift Filter",
    kilos: 60,
    total: 1320,
    status: "roasting",
  },
  {
    id: "EM-2045",
    customer: "Second Chapter Books",
    coffee: "Huila Washed",
    kilos: 8,
    total: 248,
    status: "shipped",
  },
  {
    id: "EM-2044",
    customer: "Tin Roof Diner",
    coffee: "Night Owl Decaf",
    kilos: 10,
    total: 260,
    status: "overdue",
  },
  {
    id: "EM-2043",
    customer: "Spoke Cycle Club",
    coffee: "Hearth Espresso",
    kilos: 18,
    total: 432,
    status: "shipped",
  },
  {
    id: "EM-2042",
    customer: "Fernhill Grocers",
    coffee: "Huila Washed",
    kilos: 24,
    total: 744,
    status: "shipped",
  },
  {
    id: "EM-2041",
    customer: "Platform Two Kiosk",
    coffee: "Early Shift Filter",
    kilos: 15,
    total: 330,
    status: "shipped",
  },
]
