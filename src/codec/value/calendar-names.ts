// In English, as Python's C locale and JavaScript's Date print them.

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

/** In the order of `weekdayOf`. */
export const WEEKDAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

export const abbreviated = (name: string): string => name.slice(0, 3);
