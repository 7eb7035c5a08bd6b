const EFFECT = /\breturn\b|[^=!<>]=(?![=>])|\+\+|--|\.(?:push|unshift|splice|add|set)\(/;

/** Whether source that is not followed looks as if it could alter the result, as against only logging. */
export const mayAlter = (source: string): boolean => EFFECT.test(source);
