"use client"

import { useRef, useState } from "react"
import { PlusIcon } from "@/components/icons"
import { type OrderDraft, OrderForm } from "@/components/order-form"
import { OrdersTable } from "@/components/orders-table"
import { PageHeading } from "@/components/page-heading"
import { Alert } from "@/components/ui/alert"
import { Button } from "@/components/ui/button"
import { Card } from "@/components/ui/card"
import { Dialog, DialogContent, DialogDescription, DialogTitle, DialogTrigger } from "@/components/ui/dialog"
import { Tabs, TabsContent, TabsList, TabsTrigger } from "@/components/ui/tabs"
import { type OrderStatus, orders } from "@/lib/orders"

export default function OrdersPage() {
  const [rows, setRows] = useState(orders)
  const [adding, setAdding] = useState(false)
  const nextNumber = useRef(2049)

  const open = rows.filter((order) => order.status !== "shipped")
  const shipped = rows.filter((order) => order.status === "shipped")
  const overdue = rows.find((order) => order.status === "overdue")

  function add(draft: OrderDraft) {
    setRows([{ ...draft, id: `EM-${nextNumber.current++}`, status: "new" }, ...rows])
    setAdding(false)
  }

  function update(id: string, status: OrderStatus | "cancelled") {
    if (status === "cancelled") setRows(rows.filter((order) => order.id !== id))
    else setRows(rows.map((order) => (order.id === id ? { ...order, status } : order)))
  }

  return (
    <>
      <PageHeading eyebrow="Wholesale desk" title="Orders">
        <Dialog open={adding} onOpenChange={setAdding}>
          <DialogTrigger asChild>
            <Button>
              <PlusIcon /> New order
            </Button>
          </DialogTrigger>
          <DialogContent>
            <DialogTitle>New order</DialogTitle>
            <DialogDescription>Orders placed before noon are roasted the same day.</DialogDescription>
            <OrderForm onSubmit={add} />
          </DialogContent>
        </Dialog>
      </PageHeading>
      {overdue && (
        <Alert tone="warning" title="An order missed its van.">
          {overdue.customer} is still waiting for {overdue.kilos} kg of {overdue.coffee}.
        </Alert>
      )}
      <Card className="overflow-hidden">
        <Tabs defaultValue="all">
          <TabsList aria-label="Orders by status" className="px-inset">
            <TabsTrigger value="all" count={rows.length}>
              All
            </TabsTrigger>
            <TabsTrigger value="open" count={open.length}>
              Open
            </TabsTrigger>
            <TabsTrigger value="shipped" count={shipped.length}>
              Shipped
            </TabsTrigger>
          </TabsList>
          <TabsContent value="all">
            <OrdersTable rows={rows} onUpdate={update} />
          </TabsContent>
          <TabsContent value="open">
            <OrdersTable rows={open} onUpdate={update} emptyMessage="Everything has shipped." />
          </TabsContent>
          <TabsContent value="shipped">
            <OrdersTable rows={shipped} onUpdate={update} />
          </TabsContent>
        </Tabs>
      </Card>
    </>
  )
}
