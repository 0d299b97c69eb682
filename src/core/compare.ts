/** A value equal to its limit passes, whatever a unit conversion did to its last digit. */
export function exceeds(value: number, limit: number): boolean {
  return value - limit > 1e-9 * Math.abs(limit);
}
