import "server-only"

const batches = [
  { id: "B-311", coffee: "Hearth Espresso", roasted: 84, planned: 96, color: "#8a4524" },
  { id: "B-312", coffee: "Early Shift Filter", roasted: 45, planned: 75, color: "#c2803f" },
  { id: "B-313", coffee: "Guji Natural", roasted: 12, planned: 30, color: "#dcae62" },
  { id: "B-314", coffee: "Night Owl Decaf", roasted: 3, planned: 20, color: "#6b4a3a" },
]

const weeks = [
  { week: "Mar 2", house: 262, origin: 88 },
  { week: "Mar 9", house: 284, origin: 104 },
  { week: "Mar 16", house: 251, origin: 112 },
  { week: "Mar 23", house: 310, origin: 108 },
  { week: "Mar 30", house: 296, origin: 139 },
  { week: "Apr 6", house: 338, origin: 131 },
  { week: "Apr 13", house: 322, origin: 148 },
  { week: "Apr 20", house: 364, origin: 164 },
]

/** Today's batches, in the order in which they go on the roaster. */
export async function getBatches() {
  return batches
}

/** Kilos shipped in each of the last eight weeks. */
export async function getWeeklyVolume() {
  return weeks
}
