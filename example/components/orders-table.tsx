"use client"

import { CloseIcon, FlameIcon, MoreIcon, TruckIcon } from "@/components/icons"
import { Price } from "@/components/price"
import { Avatar } from "@/components/ui/avatar"
import { Badge, type BadgeProps } from "@/components/ui/badge"
import { Button } from "@/components/ui/button"
import { Menu, MenuContent, MenuItem, MenuSeparator, MenuTrigger } from "@/components/ui/menu"
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from "@/components/ui/table"
import type { Order, OrderStatus } from "@/lib/orders"

const tones: Record<OrderStatus, BadgeProps["tone"]> = {
  new: "info",
  roasting: "warning",
  shipped: "success",
  overdue: "critical",
}

export interface OrdersTableProps {
  /** The orders, newest first. */
  rows: Order[]
  /** Shown when there are no rows. */
  emptyMessage?: string
  /** Called when an order is moved on or cancelled. With it, each row gets a menu. */
  onUpdate?: (id: string, status: OrderStatus | "cancelled") => void
}

/** Wholesale orders with their customer, status and total. */
export function OrdersTable({ rows, emptyMessage = "No orders here.", onUpdate }: OrdersTableProps) {
  if (rows.length === 0) return <p className="p-section text-center text-muted-foreground">{emptyMessage}</p>
  return (
    <Table aria-label="Orders">
      <TableHeader>
        <TableRow>
          <TableHead>Customer</TableHead>
          <TableHead>Order</TableHead>
          <TableHead>Coffee</TableHead>
          <TableHead>Status</TableHead>
          <TableHead numeric>Weight</TableHead>
          <TableHead numeric>Total</TableHead>
          {onUpdate && (
            <TableHead className="w-0">
              <span className="sr-only">Actions</span>
            </TableHead>
          )}
        </TableRow>
      </TableHeader>
      <TableBody>
        {rows.map((order) => (
          <TableRow key={order.id}>
            <TableCell>
              <span className="flex items-center gap-3 font-label">
                <span aria-hidden="true">
                  <Avatar name={order.customer} size="sm" shape="square" />
                </span>
                {order.customer}
              </span>
            </TableCell>
            <TableCell className="font-mono text-caption text-muted-foreground">{order.id}</TableCell>
            <TableCell>{order.coffee}</TableCell>
            <TableCell>
              <Badge tone={tones[order.status]} dot className="capitalize">
                {order.status}
              </Badge>
            </TableCell>
            <TableCell numeric className="text-muted-foreground">
              {order.kilos} kg
            </TableCell>
            <TableCell numeric className="font-label">
              <Price amount={order.total} />
            </TableCell>
            {onUpdate && (
              <TableCell className="pl-0">
                <Menu>
                  <MenuTrigger asChild>
                    <Button variant="ghost" size="sm" className="px-2" aria-label={`Actions for ${order.id}`}>
                      <MoreIcon />
                    </Button>
                  </MenuTrigger>
                  <MenuContent>
                    <MenuItem onSelect={() => onUpdate(order.id, "roasting")}>
                      <FlameIcon /> Start roasting
                    </MenuItem>
                    <MenuItem onSelect={() => onUpdate(order.id, "shipped")}>
                      <TruckIcon /> Mark as shipped
                    </MenuItem>
                    <MenuSeparator />
                    <MenuItem destructive onSelect={() => onUpdate(order.id, "cancelled")}>
                      <CloseIcon /> Cancel order
                    </MenuItem>
                  </MenuContent>
                </Menu>
              </TableCell>
            )}
          </TableRow>
        ))}
      </TableBody>
    </Table>
  )
}
