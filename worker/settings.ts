/** For options and styles, which hold only strings, numbers, booleans, and arrays and records of them. */
export function sameSettings(left: object, right: object): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}
